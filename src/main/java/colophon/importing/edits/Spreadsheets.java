package colophon.importing.edits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import colophon.platform.text.Folding;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What spreadsheet programs make of a cell that nobody has touched, in any locale. */
final class Spreadsheets {

  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+(]?\\p{Sc}?\\s?(\\d[\\d.,]*|[.,]\\d+)([eE][-+]?\\d{1,3})?\\h?[%\\p{Sc}]?\\)?");
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}(-\\d\\d){1,2}");
  private static final Pattern DATE_OR_TIME =
      Pattern.compile("(\\d{1,4}|\\p{L}{3,9})([-/.:, ]{1,2}(\\d{1,4}|\\p{L}{2,9})){1,3}\\.?");
  private static final Pattern PART = Pattern.compile("\\d+|\\p{L}+");
  private static final Pattern TIME = Pattern.compile("(\\d{1,2}):(\\d\\d)(?::00)?(?: [AP]M)?");
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final List<List<String>> TRUTH_VALUES =
      List.of(
          List.of("true", "wahr", "vrai", "verdadero", "vero", "waar"),
          List.of("false", "falsch", "faux", "falso", "onwaar"));
  private static final List<Pattern> MONTHS =
      Stream.of(
              "jan(uary?|v)?|ene|gen",
              "feb(ruary?)?|fevr?",
              "mar(ch|z|s)?|mrz|mrt",
              "apr(il)?|avr|abr",
              "ma[iyg]|mei",
              "jun[ei]?|juin|giu",
              "jul[iy]?|juil|lug",
              "aug(ust)?|aout|ago",
              "sep(t|tember)?|set",
              "o[ckut]t(ober)?",
              "nov(ember)?",
              "de[cz](ember)?|dic")
          .map(Pattern::compile)
          .toList();

  private Spreadsheets() {}

  /** Whether opening and saving could have turned the original into this cell. */
  static boolean mayTurn(String original, String cell) {
    return withoutControls(original).equals(withoutControls(cell))
        || TRUTH_VALUES.stream()
            .anyMatch(
                words ->
                    words.containsAll(
                        List.of(original.toLowerCase(Locale.ROOT), cell.toLowerCase(Locale.ROOT))))
        || isSameNumber(original, cell)
        || isSameTime(original, cell)
        || isSameDate(original, cell)
        || hasLostCharacters(original, cell);
  }

  private static String withoutControls(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", "");
  }

  /** Leading zeros go, separators are read by the locale, and a long number is rounded. */
  private static boolean isSameNumber(String original, String cell) {
    if (original.matches("\\d{1,15}") && cell.matches("\\d+")) {
      return new BigInteger(original).equals(new BigInteger(cell));
    }
    for (BigDecimal shown : readings(cell)) {
      int digits = cell.matches(".*[eE].*") ? shown.precision() : 15;
      if (readings(original).stream()
          .anyMatch(
              value ->
                  value
                          .round(new MathContext(digits))
                          .compareTo(shown.round(new MathContext(digits)))
                      == 0)) {
        // Grouping is never added to a number, so "1,000" for "1" is an edit.
        return !original.matches("\\d+") || !cell.matches("\\d+[.,]\\d+");
      }
    }
    return false;
  }

  /** With a decimal point, and with a decimal comma. */
  private static List<BigDecimal> readings(String text) {
    Matcher number = NUMBER.matcher(text);
    List<BigDecimal> values = new ArrayList<>();
    if (number.matches()) {
      for (String separators : List.of(".,", ",.")) {
        String grouping = Pattern.quote(separators.substring(1));
        String plain =
            number
                .group(1)
                .replaceAll(grouping + "(?=\\d{3}(?!\\d))", "")
                .replace(separators.charAt(0), '_');
        if (plain.matches("\\d*_?\\d*") && !plain.equals("_")) {
          BigDecimal value =
              new BigDecimal(plain.replace('_', '.') + requireNonNullElse(number.group(2), ""));
          values.add(text.startsWith("-") || text.startsWith("(") ? value.negate() : value);
          if (text.endsWith("%")) {
            values.add(value.movePointLeft(2));
          }
        }
      }
    }
    return values;
  }

  private static boolean isSameTime(String original, String cell) {
    Matcher one = TIME.matcher(original);
    Matcher other = TIME.matcher(cell);
    if (one.matches() && cell.matches("\\d\\.\\d{1,20}")) {
      // A workbook holds a time as a part of a day.
      return Math.round(Double.parseDouble(cell) * Duration.ofDays(1).toMinutes())
          == Integer.parseInt(one.group(1)) * 60L + Integer.parseInt(one.group(2));
    }

    return one.matches()
        && other.matches()
        && one.group(2).equals(other.group(2))
        && Integer.parseInt(one.group(1)) % 12 == Integer.parseInt(other.group(1)) % 12;
  }

  /**
   * The cell is a date in another form, which has every part of the original and at most one more.
   */
  private static boolean isSameDate(String original, String cell) {
    if (ISO_DATE.matcher(original).matches() && cell.matches("\\d{1,5}")) {
      return SERIAL_ZERO
              .plusDays(Long.parseLong(cell))
              .toString()
              .equals((original + "-01").substring(0, 10))
          && cell.length() == 5;
    }
    List<Integer> wanted = partsOf(original);
    List<Integer> found = new ArrayList<>(partsOf(cell));
    boolean isWrittenAsADate = found.size() == 3 || cell.chars().anyMatch(Character::isLetter);
    boolean bothAreIso = ISO_DATE.matcher(original).matches() && ISO_DATE.matcher(cell).matches();
    if (wanted.isEmpty()
        || !isWrittenAsADate
        || bothAreIso
        || !wanted.stream().allMatch(found::remove)) {
      return false;
    }
    // A missing day becomes the first. A missing year becomes that in which the file was opened.
    return found.isEmpty()
        || (found.size() == 1
            && (found.get(0) == 1 || wanted.stream().allMatch(part -> part <= 31)));
  }

  /**
   * The numbers of a date, with a month's for its name and a year without its century. Empty for
   * any other text.
   */
  private static List<Integer> partsOf(String text) {
    List<Integer> parts = new ArrayList<>();
    for (String part :
        DATE_OR_TIME.matcher(text).matches()
            ? PART.matcher(text).results().map(MatchResult::group).toList()
            : List.<String>of()) {
      String word = Folding.fold(part);
      int month =
          IntStream.range(0, MONTHS.size())
                  .filter(index -> MONTHS.get(index).matcher(word).matches())
                  .findFirst()
                  .orElse(-1)
              + 1;
      if (month == 0 && !Character.isDigit(part.charAt(0))) {
        return List.of();
      }
      parts.add(month > 0 ? month : Integer.parseInt(part) % 100);
    }
    return parts;
  }

  /**
   * The file was saved in a legacy encoding, which writes "?" for a character, or was opened in
   * one.
   */
  private static boolean hasLostCharacters(String original, String cell) {
    if (cell.indexOf('?') >= 0 && original.length() == cell.length()) {
      return IntStream.range(0, cell.length())
          .allMatch(
              at ->
                  cell.charAt(at) == original.charAt(at)
                      || (cell.charAt(at) == '?' && original.charAt(at) > 127));
    }
    return cell.equals(new String(original.getBytes(UTF_8), Charset.forName("windows-1252")));
  }
}
