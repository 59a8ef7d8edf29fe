package colophon.formats.tables.csv;

import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.TextFile;
import colophon.formats.files.UnreadableFileException;
import colophon.formats.tables.rows.DataRows;
import colophon.formats.tables.rows.Heading;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Table;
import colophon.formats.tables.rows.TextWindow;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the separator and the header of delimited text. */
public final class CsvTable {
  static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\t ]*");

  private record Candidate(char separator, Heading heading) {}

  private CsvTable() {}

  public static Table of(TextFile file, ImportOptions options, ToIntFunction<Row> headerScore) {
    Character stated = options.separator();
    TextWindow start = TextWindow.of(file);
    Matcher sepLine = SEP_LINE.matcher(start.text(0, start.endOfLine(0)));
    boolean declared = sepLine.matches();
    List<Character> separators =
        stated != null
            ? List.of(stated)
            : declared ? List.of(sepLine.group(1).charAt(0)) : SEPARATORS;
    if (!options.hasHeader()) {
      return HeaderlessCsv.of(file, separators, declared ? 2 : 1);
    }
    Candidate best =
        separators.stream()
            .flatMap(
                separator ->
                    Heading.find(new CsvRows(from(file, declared ? 2 : 1), separator), headerScore)
                        .map(heading -> new Candidate(separator, heading))
                        .stream())
            .max(
                Comparator.<Candidate>comparingInt(candidate -> candidate.heading.score())
                    .thenComparingInt(candidate -> candidate.heading.row().width())
                    // A header that is all in one cell may be followed by empty cells.
                    .thenComparingInt(candidate -> candidate.heading.row().cells().size()))
            .orElseThrow(CsvTable::blank);

    char separator = best.separator;
    Row header = best.heading.checkedRow();
    Quoting quoting =
        separator == '\t' ? TabQuoting.of(TextWindow.of(file), header) : Quoting.STANDARD;
    return new Table(
        header,
        () -> {
          TextWindow text = from(file, header.line());
          new CsvRows(text, separator).read();
          return new DataRows(new CsvRows(text, separator, quoting, header.cells().size()), header);
        },
        format(file, separator),
        true,
        Stream.concat(file.problems().stream(), best.heading.problems().stream()).toList());
  }

  static UnreadableFileException blank() {
    return new UnreadableFileException("The file has only blank lines.");
  }

  static String format(TextFile file, char separator) {
    return "%s, %s, separated by %ss"
        .formatted(separator == '\t' ? "TSV" : "CSV", file.charset().name(), nameOf(separator));
  }

  static String nameOf(char separator) {
    return switch (separator) {
      case ',' -> "comma";
      case ';' -> "semicolon";
      case '\t' -> "tab";
      case '|' -> "pipe";
      default -> "\"" + separator + "\" sign";
    };
  }

  static TextWindow from(TextFile file, int line) {
    TextWindow text = TextWindow.of(file);
    while (text.line() < line && !text.isAtEnd()) {
      text.consume(0);
    }
    return text;
  }
}
