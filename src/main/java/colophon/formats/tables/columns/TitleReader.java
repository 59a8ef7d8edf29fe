package colophon.formats.tables.columns;

import colophon.catalog.authors.CreditRole;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookValues;
import colophon.catalog.values.BookRules;
import colophon.formats.drafts.BookDraft.Credited;
import colophon.formats.drafts.ImportField;
import colophon.formats.values.CatalogueTitle;
import colophon.formats.values.SeriesCell;
import colophon.formats.values.TitleWithSeries;
import colophon.formats.values.text.CellText;
import colophon.platform.text.Folding;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a row's title and series together, because a title cell may hold the series too. */
final class TitleReader {

  private TitleReader() {}

  static void read(RowValues row, BookValues values, List<Credited> credits) {
    SeriesCell series = firstSeries(row);
    if (series != null) {
      String position = row.first(ImportField.SERIES_POSITION, SeriesCell::position);
      values.put(BookFields.SERIES, series.name());
      values.put(BookFields.SERIES_POSITION, position == null ? series.position() : position);
    }
    String title = row.first(ImportField.TITLE, BookRules::title);
    // "Null" and "Unknown" are titles of real books, but those have authors.
    if (title == null || (credits.isEmpty() && CellText.isPlaceholder(title))) {
      return;
    }
    TitleWithSeries parts = TitleWithSeries.of(title).orElse(null);
    if (parts != null
        && (series == null || Folding.key(series.name()).equals(Folding.key(parts.series())))) {
      title = parts.title();
      values.putIfAbsent(BookFields.SERIES, parts.series());
      values.putIfAbsent(BookFields.SERIES_POSITION, parts.position());
    }
    CatalogueTitle entry = catalogueTitle(title, credits);
    if (entry == null) {
      values.put(BookFields.TITLE, title);
    } else if (entry.subtitle() == null || hasRoomFor(entry.subtitle(), row)) {
      values.put(BookFields.TITLE, entry.title());
      values.put(BookFields.SUBTITLE, entry.subtitle());
    } else {
      values.put(BookFields.TITLE, entry.title() + " : " + entry.subtitle());
    }
  }

  /** The people whom only the title names, as in "Emma / Jane Austen ; edited by Ann Lee". */
  static List<Credited> furtherCredits(RowValues row, List<Credited> credits) {
    String cell = row.text(ImportField.TITLE);
    if (!cell.contains(" /")) {
      return List.of();
    }
    String title = TitleWithSeries.of(cell).map(TitleWithSeries::title).orElse(cell);
    CatalogueTitle entry = catalogueTitle(title, credits);
    return entry == null
        ? List.of()
        : entry.credits(CreditRole.AUTHOR).stream()
            .filter(named -> !CatalogueTitle.isAmong(named, credits))
            .filter(named -> CatalogueTitle.isPlainName(named.name()))
            .toList();
  }

  /** Null for an ordinary title, in which a colon or a slash is part of the text. */
  private static @Nullable CatalogueTitle catalogueTitle(String title, List<Credited> credits) {
    if (!title.contains(" /")) {
      return null;
    }
    try {
      CatalogueTitle entry = CatalogueTitle.of(BookRules.title(title));
      boolean isEntry =
          entry.responsibility().isEmpty()
              ? title.endsWith(" /")
              : entry.hasRoleWords() || entry.isBy(credits);
      return isEntry && !entry.title().isEmpty() ? entry : null;
    } catch (InvalidValueException e) {
      // What follows the slash is too long for a name, or the title is reported when it is read.
      return null;
    }
  }

  private static boolean hasRoomFor(String subtitle, RowValues row) {
    String own = row.text(ImportField.SUBTITLE);
    return own.isEmpty() || Words.joined(own).equals(Words.joined(subtitle));
  }

  private static @Nullable SeriesCell firstSeries(RowValues row) {
    return row.firstByColumn(
        ImportField.SERIES,
        (column, cell) -> {
          List<SeriesCell> all = SeriesCell.all(cell);
          for (SeriesCell other : all.stream().skip(1).toList()) {
            row.report(
                column,
                "names several series, but a book has one, so \"%s\" was left out"
                    .formatted(other.name()));
          }
          return all.isEmpty() ? null : all.get(0);
        });
  }
}
