package colophon.formats.tables.workbooks;

import colophon.formats.files.UnreadableFileException;
import colophon.formats.files.Upload;
import colophon.formats.tables.rows.Heading;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Table;
import colophon.platform.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Chooses the sheets to read: by the option sheet, or else the one with the best header. */
public final class SheetChoice {
  /** A sheet that was read. */
  public record Chosen(String name, Table table) {}

  private static final int MAX_SHEETS_READ = 200;

  private final SheetSource source;
  private final SheetSpool spool;

  public SheetChoice(
      SheetSource source, Upload upload, boolean hasHeader, ToIntFunction<Row> headerScore)
      throws IOException {
    this.source = source;
    this.spool = new SheetSpool(upload, hasHeader, headerScore);
  }

  public Table best() throws IOException {
    Chosen best = null;
    int bestRank = -1;
    List<String> filled = new ArrayList<>();
    for (Sheet sheet = source.next(); sheet != null; sheet = source.next()) {
      Heading heading = spool.start(sheet).orElse(null);
      if (heading != null) {
        filled.add(sheet.name());
        if (rank(sheet, heading) > bestRank) {
          bestRank = rank(sheet, heading);
          best = finish(sheet, heading);
        }
      }
    }
    if (best == null) {
      throw new UnreadableFileException("The workbook has only blank sheets.");
    }
    filled.remove(best.name);
    return filled.isEmpty()
        ? best.table
        : best.table.withNote(
            "Only the sheet \"%s\" was read, not: %s. To read others, import again with sheet=all or sheet=NAME."
                .formatted(best.name, list(filled)));
  }

  /** As in a spreadsheet, the case of a name does not matter. */
  public Table named(String name) throws IOException {
    List<String> names = new ArrayList<>();
    for (Sheet sheet = source.next(); sheet != null; sheet = source.next()) {
      if (sheet.name().strip().equalsIgnoreCase(name.strip())) {
        Heading heading = spool.start(sheet).orElse(null);
        if (heading == null) {
          throw new UnreadableFileException("The sheet \"" + sheet.name() + "\" is blank.");
        }
        return finish(sheet, heading).table;
      }
      names.add(sheet.name());
    }
    throw new UnreadableFileException(
        "The option sheet names \"%s\", but the workbook's sheets are: %s"
            .formatted(Text.truncate(name, Sheet.MAX_NAME_LENGTH), list(names)));
  }

  /** The visible sheets that are not blank. */
  public List<Chosen> all() throws IOException {
    List<Chosen> chosen = new ArrayList<>();
    List<String> hidden = new ArrayList<>();
    for (Sheet sheet = source.next(); sheet != null; sheet = source.next()) {
      Heading heading = spool.start(sheet).orElse(null);
      if (heading != null && sheet.hidden()) {
        hidden.add(sheet.name());
      } else if (heading != null) {
        if (chosen.size() == MAX_SHEETS_READ) {
          throw new UnreadableFileException(
              "The workbook has over %d sheets. Split it and import each part."
                  .formatted(MAX_SHEETS_READ));
        }
        chosen.add(finish(sheet, heading));
      }
    }
    if (chosen.isEmpty()) {
      throw new UnreadableFileException("The workbook has only blank or hidden sheets.");
    }
    if (!hidden.isEmpty()) {
      String note = "Hidden sheets were not read: %s. To read one, import again with sheet=NAME.";
      Chosen first = chosen.get(0);
      chosen.set(0, new Chosen(first.name, first.table.withNote(note.formatted(list(hidden)))));
    }
    return chosen;
  }

  private Chosen finish(Sheet sheet, Heading heading) throws IOException {
    String format = source.format() + ", sheet \"" + sheet.name() + "\"";
    return new Chosen(sheet.name(), spool.finish(sheet, heading, format));
  }

  /** A hidden sheet with a known header is read only when no visible sheet has one. */
  private static int rank(Sheet sheet, Heading heading) {
    if (heading.score() == 0) {
      return sheet.hidden() ? 0 : 1;
    }
    return sheet.hidden() ? 2 : 2 + heading.score();
  }

  private static String list(List<String> names) {
    return Text.truncate(String.join(", ", names), 300);
  }
}
