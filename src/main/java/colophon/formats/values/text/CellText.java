package colophon.formats.values.text;

import colophon.platform.text.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Undoes what spreadsheets and data tools do to the text of any cell. */
public final class CellText {
  private static final int MAX_PLACEHOLDER_LENGTH = 16;
  private static final Set<String> PLACEHOLDERS = Vocabulary.words("placeholder");
  private static final Set<String> YES = Vocabulary.words("yes");
  private static final Set<String> NO = Vocabulary.words("no");
  private static final Pattern NEVER_A_VALUE =
      Pattern.compile("[-–—]+|\\\\N|#(?:N/A|NV|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!)|\\[ ?]|\\{}");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:[A-Za-z][A-Za-z0-9]{1,30}|#[0-9]{1,7}|#[xX]\\p{XDigit}{1,6});");
  private static final Pattern QUOTED_ITEM =
      Pattern.compile(
          "\\G\\s*+u?(?:'((?:[^'\\\\]++|\\\\.)*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\")\\s*+(?:,|$)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(['\"\\\\])");

  private static final Pattern OTHER_DIGIT = Pattern.compile("[\\p{Nd}&&[^0-9]]|[，－．／]");

  /** Without its points, this is not the Spanish "s.f." for no date. */
  private static final String SCIENCE_FICTION = "sf";

  private static final Set<String> MISSING = Set.of("nan", "NaN", "NaT", "<NA>", "null", "NULL");

  private CellText() {}

  /** Without the {@code ="…"} that keeps a spreadsheet from taking text for a number. */
  public static String unwrapped(String cell) {
    boolean wrapped =
        cell.length() > 2 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
    return wrapped ? cell.substring(2, cell.length() - 1).strip() : cell;
  }

  /** Only entities with their semicolon count, so that "?a=1&amp;copy=2" stays an address. */
  public static String decoded(String cell) {
    return cell.indexOf('&') < 0
        ? cell
        : ENTITY
            .matcher(cell)
            .replaceAll(e -> Matcher.quoteReplacement(Parser.unescapeEntities(e.group(), true)));
  }

  /** With the digits of any script, and the full-width marks between them, as those of ASCII. */
  public static String withAsciiDigits(String cell) {
    return cell.chars().allMatch(c -> c < 128)
        ? cell
        : OTHER_DIGIT
            .matcher(cell)
            .replaceAll(
                found -> {
                  int digit = Character.digit(found.group().codePointAt(0), 10);
                  return digit < 0
                      ? Normalizer.normalize(found.group(), Normalizer.Form.NFKC)
                      : Integer.toString(digit);
                });
  }

  /** What a data tool writes for a missing value. "Nan" may be a name. */
  public static boolean isMissingValue(String cell) {
    return MISSING.contains(cell) || isNeverAValue(cell);
  }

  /** A dash or a spreadsheet's error, which is not even a title. */
  public static boolean isNeverAValue(String cell) {
    return cell.length() <= MAX_PLACEHOLDER_LENGTH && NEVER_A_VALUE.matcher(cell).matches();
  }

  public static boolean isPlaceholder(String cell) {
    if (cell.length() > MAX_PLACEHOLDER_LENGTH
        || (!cell.isEmpty() && Character.isDigit(cell.charAt(0)))) {
      return false;
    }
    return cell.chars().allMatch(c -> c == '?' || Character.isSpaceChar(c))
        || isNeverAValue(cell)
        || (PLACEHOLDERS.contains(Words.joined(cell)) && !cell.equalsIgnoreCase(SCIENCE_FICTION));
  }

  public static boolean isYes(String cell) {
    return cell.length() <= MAX_PLACEHOLDER_LENGTH && YES.contains(Words.joined(cell));
  }

  public static boolean isNo(String cell) {
    return cell.length() <= MAX_PLACEHOLDER_LENGTH && NO.contains(Words.joined(cell));
  }

  /** The items of a list as Python or JSON writes it: {@code ['Fantasy', "Children's"]}. */
  public static Optional<List<String>> listItems(String cell) {
    if (!cell.startsWith("[") || !cell.endsWith("]")) {
      return Optional.empty();
    }
    String inner = cell.substring(1, cell.length() - 1);
    List<String> items = new ArrayList<>();
    int end = 0;
    for (Matcher item = QUOTED_ITEM.matcher(inner); item.find(); end = item.end()) {
      items.add(ESCAPE.matcher(item.group(item.group(1) == null ? 2 : 1)).replaceAll("$1").strip());
    }
    return end == inner.length() ? Optional.of(items) : Optional.empty();
  }
}
