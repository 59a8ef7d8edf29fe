package colophon.formats.values;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.values.BookRules;
import colophon.catalog.values.Isbn;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads ISBNs that a spreadsheet may have taken for numbers, or that stand among other text. */
public final class IsbnCells {
  private static final int MAX_LENGTH = 2_000;

  /** Up to three lost zeros. Any shorter number passes the check by chance one time in eleven. */
  private static final Pattern WITHOUT_ZEROS = Pattern.compile("[0-9]{6,8}[0-9Xx]");

  private static final Pattern ALL_DIGITS_KEPT = Pattern.compile("[0-9]{7,13}[.,]00?");

  private static final Pattern THOUSANDS =
      Pattern.compile("([0-9]{1,3}([,.\\u00A0\\u202F])[0-9]{3}(?:\\2[0-9]{3}){1,3})(?:[.,]00?)?");

  /** Points in place of hyphens. A number has at most one. */
  private static final Pattern DOTTED = Pattern.compile("(?:[0-9]+[.-]){3,4}[0-9Xx]");

  /** A tenth of these would pass the check once completed, as the ISBN of another book. */
  private static final Pattern ROUNDED =
      Pattern.compile("[0-9](?:[.,][0-9]+)?[eE]\\+?[0-9]+|[0-9][.,][0-9]+|97[89][0-9]{3}0{7}");

  private static final Pattern FILLER = Pattern.compile("0+|9{10}|9{13}");
  private static final Pattern WRAPPING = Pattern.compile("\\([^()]*\\)|[\\[\\]'\"’`]|^=");
  private static final Pattern BETWEEN =
      Pattern.compile("[,;|/\\n]|(?<=[-0-9Xx]{10}) +(?=[-0-9]{9})");
  private static final Pattern LABELLED =
      Pattern.compile(
          "(?im)(?:isbn(?:[_-]?1[03])?\\W{1,5}(?:identifier\\W{1,5})?([0-9][0-9X-]{8,16})|(?:^|['\"])(97[89][0-9]{10}|[0-9]{9}[0-9X])(?:$|['\"]))");

  private IsbnCells() {}

  static boolean isRounded(String cell) {
    return ROUNDED.matcher(withoutPoint(cell)).matches();
  }

  /** Of several, the first good one. */
  static @Nullable String read(String cell) {
    String text = unwrapped(requireNonNullElse(Text.prose(cell, MAX_LENGTH), ""));
    if (isRounded(text)) {
      throw new InvalidValueException("is a rounded number, not an ISBN: save the column as text");
    }
    InvalidValueException firstFault = null;
    for (String candidate : BETWEEN.split(withoutPoint(text), -1)) {
      try {
        String isbn = single(candidate.strip());
        if (isbn != null) {
          return isbn;
        }
      } catch (InvalidValueException e) {
        firstFault = firstFault == null ? e : firstFault;
      }
    }
    if (firstFault != null) {
      throw firstFault;
    }
    return null;
  }

  /** All the ISBNs of a cell that are valid as they stand. Anything else is passed over. */
  public static List<String> intact(String cell) {
    String text = cell.length() > MAX_LENGTH ? "" : unwrapped(cell);
    return isRounded(text)
        ? List.of()
        : BETWEEN
            .splitAsStream(withoutPoint(text))
            .map(String::strip)
            .filter(
                part -> part.length() >= 10 && !isRounded(part) && !FILLER.matcher(part).matches())
            .flatMap(part -> Isbn.tryParse(part).stream())
            .map(Isbn::digits13)
            .toList();
  }

  public static boolean hasRoomForOnlyOne(String cell) {
    return cell.length() < 20;
  }

  /** Other identifiers are no fault. */
  public static @Nullable String amongIdentifiers(String cell) {
    return read(
        LABELLED
            .matcher(cell)
            .results()
            .limit(20)
            .map(found -> found.group(found.group(1) == null ? 2 : 1))
            .collect(Collectors.joining(";")));
  }

  static String withoutPoint(String cell) {
    Matcher grouped = THOUSANDS.matcher(cell);
    if (grouped.matches()) {
      return grouped.group(1).replace(grouped.group(2), "");
    }
    return ALL_DIGITS_KEPT.matcher(cell).matches() ? cell.split("[.,]", 2)[0] : cell;
  }

  private static String unwrapped(String cell) {
    // A Cyrillic or Greek keyboard has letters that look like the check digit X.
    String text = WRAPPING.matcher(cell).replaceAll("").strip().replaceAll("[ХхΧχ]$", "X");
    return DOTTED.matcher(text).matches() ? text.replace('.', '-') : text;
  }

  private static @Nullable String single(String text) {
    if (FILLER.matcher(text).matches()) {
      return null;
    }
    if (WITHOUT_ZEROS.matcher(text).matches()) {
      return Isbn.tryParse("0".repeat(10 - text.length()) + text)
          .orElseThrow(
              () ->
                  new InvalidValueException(
                      "is too short, and has a wrong check digit when leading zeros are added"))
          .digits13();
    }
    return BookRules.isbn(text);
  }
}
