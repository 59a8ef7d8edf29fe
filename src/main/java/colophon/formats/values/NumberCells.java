package colophon.formats.values;

import colophon.catalog.values.BookRules;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import colophon.reviews.Review;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads counts and ratings. A method returns null for "not known" and throws for a bad value. */
public final class NumberCells {
  private static final int MAX_LENGTH = 100;
  private static final Set<String> UNITS = Vocabulary.words("unit");
  private static final Pattern COUNT =
      Pattern.compile(
          "(-?[0-9]{1,3}(?:[ ,.'\\u2019][0-9]{3}){1,2}|-?[0-9]{1,9})(?:[.,]00?)?(?: ?(\\p{L}[\\p{L}"
              + " .]*))?");
  private static final Pattern FRONT_MATTER = Pattern.compile("^(?i)[ivxl]+ ?[,;+] ?");
  private static final Pattern EXTENT =
      Pattern.compile(
          "(?i)(?<![-0-9.,])([0-9]{1,5}) ?(?:pages|pp?|seiten|s|p[aá]ginas|pagine|blz)\\b");
  private static final Pattern ZERO_DECIMALS = Pattern.compile("([0-9]+)\\.0");
  private static final Pattern NO_DIGIT = Pattern.compile("[^-0-9]");
  private static final Pattern RATING =
      Pattern.compile("(?i)([0-9]{1,3}(?:[.,][0-9]{1,17})?)(?: ?(?:/|of|out of) ?5)?(?: ?stars?)?");
  private static final Pattern STARS = Pattern.compile("([★⭐*]{0,5})(½?)☆*");

  private NumberCells() {}

  public static @Nullable Integer pages(String cell) {
    String text = FRONT_MATTER.matcher(cell).replaceFirst("");
    // A library describes the whole volume: "1 vol. (336 p.) : ill. ; 19 cm".
    Matcher extent = EXTENT.matcher(text);
    boolean described =
        text.length() <= MAX_LENGTH && !COUNT.matcher(text).matches() && extent.find();
    int pages = count(described ? extent.group(1) : text);
    return pages == 0 ? null : BookRules.pages(pages);
  }

  /** Data tools write the whole numbers of a column with gaps as "2.0". */
  public static String withoutZeroDecimals(String cell) {
    Matcher whole = ZERO_DECIMALS.matcher(cell);
    return whole.matches() ? whole.group(1) : cell;
  }

  /** Zero is unrated. */
  public static @Nullable Integer quarters(String cell) {
    double rating =
        rating(cell)
            .orElseThrow(() -> new InvalidValueException("must be a rating from 0.25 to 5"));
    return rating == 0 ? null : Review.quarters(rating);
  }

  /** No single reader gives 4.33 stars. */
  public static boolean isAverage(String cell) {
    return rating(cell).filter(rating -> rating * 4 != Math.rint(rating * 4)).isPresent();
  }

  private static Optional<Double> rating(String cell) {
    Matcher number = RATING.matcher(cell);
    if (number.matches()) {
      return Optional.of(Double.valueOf(number.group(1).replace(',', '.')));
    }
    Matcher stars = STARS.matcher(cell.replace("\uFE0F", ""));
    return stars.matches()
        ? Optional.of(stars.group(1).length() + stars.group(2).length() / 2.0)
        : Optional.empty();
  }

  public static int count(String cell) {
    Matcher count = COUNT.matcher(Text.requiredLine(cell, MAX_LENGTH));
    if (!count.matches()
        || (count.group(2) != null && !UNITS.contains(Words.joined(count.group(2))))) {
      throw new InvalidValueException("must be a whole number of at most 9 digits");
    }
    return Integer.parseInt(NO_DIGIT.matcher(count.group(1)).replaceAll(""));
  }
}
