package colophon.formats.values;

import colophon.catalog.values.BookRules;
import colophon.formats.values.text.CellText;
import colophon.platform.text.Folding;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A series, and its position where the cell has one: "Discworld #4", "Discworld (4)". */
public record SeriesCell(String name, @Nullable String position) {
  private static final int MAX_SERIES = 20;
  private static final String NUMBER = "([0-9]{1,3}(?:[.-][0-9]{1,3})?)";
  private static final Pattern POSITION =
      Pattern.compile(
          "(?i)(?:,? ?\\(?# ?([0-9][^#()]{0,20})\\)?| [(\\[]"
              + NUMBER
              + "[)\\]]| ?; ?"
              + NUMBER
              + "|(?:,| ?;)? \\(?(?:book|v\\.|vol\\.?|volume|tome|band|bd\\.|tomo|libro|livro|deel)"
              + " "
              + NUMBER
              + "\\)?)$");
  private static final Pattern WHOLE = Pattern.compile("([0-9]+)[.,]0+");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("([0-9]+),([0-9])");

  /** A comma or semicolon separates series only after a position, as in "Tide #1, Harbor #2". */
  private static final Pattern BETWEEN_SERIES =
      Pattern.compile(
          "[|\\n"
              + "]|(?<=# ?[0-9][0-9.-]{0,9}\\)?|[0-9][)\\]]) ?(?:;|,(?=[^,;]{1,300}[#(\\[]))"
              + " ?(?=\\p{L})");

  /** Every series that the cell names, in order and each once. */
  public static List<SeriesCell> all(String cell) {
    Set<String> seen = new HashSet<>();
    return CellText.listItems(cell).orElse(List.of(cell)).stream()
        .flatMap(BETWEEN_SERIES::splitAsStream)
        .filter(text -> !text.isBlank())
        .limit(MAX_SERIES)
        .map(SeriesCell::of)
        .filter(series -> seen.add(Folding.key(series.name)))
        .toList();
  }

  private static SeriesCell of(String written) {
    String text = BookRules.name(written);
    Matcher end = POSITION.matcher(text);
    if (!end.find() || end.start() == 0) {
      return new SeriesCell(text, null);
    }
    String number =
        IntStream.rangeClosed(1, end.groupCount())
            .mapToObj(end::group)
            .filter(Objects::nonNull)
            .collect(Collectors.joining());
    return new SeriesCell(BookRules.name(text.substring(0, end.start())), position(number));
  }

  public static @Nullable String position(String cell) {
    String number = cell.startsWith("#") ? cell.substring(1) : cell;
    Matcher whole = WHOLE.matcher(number);
    boolean decimalComma = DECIMAL_COMMA.matcher(number).matches();
    return BookRules.seriesPosition(
        whole.matches() ? whole.group(1) : decimalComma ? number.replace(',', '.') : number);
  }
}
