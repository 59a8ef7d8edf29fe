package colophon.transfer.drafts;

import colophon.catalog.BookRules;
import colophon.catalog.Isbn;
import colophon.text.InvalidValueException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads ISBNs that a spreadsheet may have taken for numbers. */
final class IsbnCells {
  /** Up to three lost zeros. Any shorter number passes the check by chance one time in eleven. */
  private static final Pattern WITHOUT_ZEROS = Pattern.compile("[0-9]{6,8}[0-9Xx]");

  private static final Pattern ALL_DIGITS_KEPT = Pattern.compile("[0-9]{13}\\.0");

  /** A tenth of these would pass the check once completed, as the ISBN of another book. */
  private static final Pattern ROUNDED =
      Pattern.compile("[0-9]+[.,][0-9]+(?:[eE]\\+?[0-9]+)?|97[89][0-9]{3}0{7}");

  private IsbnCells() {}

  static boolean isRounded(String cell) {
    return ROUNDED.matcher(withoutPoint(cell)).matches();
  }

  static @Nullable String read(String cell) {
    if (isRounded(cell)) {
      throw new InvalidValueException("is a rounded number, not an ISBN: save the column as text");
    }
    if (WITHOUT_ZEROS.matcher(cell).matches()) {
      return Isbn.tryParse("0".repeat(10 - cell.length()) + cell)
          .orElseThrow(
              () ->
                  new InvalidValueException(
                      "is too short, and has a wrong check digit when leading zeros are added"))
          .digits13();
    }
    return BookRules.isbn(withoutPoint(cell));
  }

  private static String withoutPoint(String cell) {
    return ALL_DIGITS_KEPT.matcher(cell).matches() ? cell.substring(0, 13) : cell;
  }
}
