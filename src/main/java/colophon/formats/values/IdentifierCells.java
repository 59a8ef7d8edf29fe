package colophon.formats.values;

import colophon.catalog.values.Identifier;
import colophon.formats.values.text.CellText;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads identifiers other than a book's main ISBN. */
public final class IdentifierCells {
  private static final int MAX_LENGTH = 5_000;
  private static final Pattern ROUNDED = Pattern.compile("[0-9](?:[.,][0-9]+)?[eE]\\+[0-9]+");
  private static final Pattern ZEROS = Pattern.compile("0+");
  private static final Pattern AMAZONS_OWN = Pattern.compile("B[0-9][0-9A-Z]{8}");
  private static final Pattern BETWEEN = Pattern.compile("[,;|\\n]");
  private static final Pattern LABELLED =
      Pattern.compile("(?i)(?:urn:)?([a-z][a-z0-9._-]{0,29}): ?(?!//)(\\S.{0,199})");
  private static final Pattern AMAZON_LABEL = Pattern.compile("amazon(?:_[a-z]+)?|mobi-asin");
  private static final Map<String, String> LABELS =
      Map.of("olid", "openlibrary", "oclc-worldcat", "oclc", "worldcat", "oclc");

  /**
   * The forms that ids have, bare or in an address. Books are matched by some of them, so a remark
   * such as "not listed" must not pass for one.
   */
  private static final Map<String, Pattern> FORMS =
      Map.of(
          "asin", Pattern.compile("(?i)(?:http\\S*/dp/)?([0-9A-Z]{10})(?:[/?]\\S*)?"),
          "goodreads", Pattern.compile("(?:http\\S*/book/show/)?([0-9]{1,12})(?:[.-]\\p{L}\\S*)?"),
          "openlibrary",
              Pattern.compile("(?i)(?:\\S*/(?:books|works)/)?(OL[0-9]{1,12}[MW])(?:/\\S*)?"),
          "oclc", Pattern.compile("(?i)(?:\\(OCoLC\\) ?)?(?:ocm|ocn|on)?0*([0-9]{1,12})"),
          "doi", Pattern.compile("(?i)(?:http\\S*doi\\.org/|doi: ?)?(10\\.\\S+)"));

  private IdentifierCells() {}

  /** The identifiers of one scheme, or null if there are none. A SKU is taken whole. */
  public static @Nullable List<Identifier> read(String scheme, String cell) {
    String text = NumberCells.withoutZeroDecimals(Text.requiredLine(cell, MAX_LENGTH));
    if (ROUNDED.matcher(text).matches()) {
      throw new InvalidValueException("is a rounded number: save the column as text");
    }
    boolean whole = scheme.equals(Identifier.SKU) || scheme.equals("doi");
    List<Identifier> found = new ArrayList<>();
    for (String item : whole ? List.of(text) : items(text)) {
      // Shops put an apostrophe before a code, so that a spreadsheet takes it for text.
      String value = item.startsWith("'") ? item.substring(1).strip() : item.strip();
      if (!value.isEmpty() && !ZEROS.matcher(value).matches()) {
        found.add(Identifier.checked(scheme, bare(scheme, value)));
      }
    }
    return found.isEmpty() ? null : found;
  }

  /** From a list such as "google:x, amazon:B000FC1PJI". An item without a label is passed over. */
  public static List<Identifier> labelled(String cell) {
    List<Identifier> found = new ArrayList<>();
    Text.prose(cell, MAX_LENGTH);
    for (String item : items(cell)) {
      Matcher parts = LABELLED.matcher(item.strip());
      if (parts.matches() && !ROUNDED.matcher(parts.group(2)).matches()) {
        String scheme = scheme(parts.group(1).toLowerCase(Locale.ROOT));
        if (scheme.startsWith(Identifier.ISBN)) {
          IsbnCells.intact(parts.group(2))
              .forEach(isbn -> found.add(new Identifier(Identifier.ISBN, isbn)));
        } else {
          found.add(Identifier.checked(scheme, parts.group(2)));
        }
      }
    }
    return found;
  }

  /** Whether the cell is an ASIN that is not also an ISBN. */
  public static boolean isAmazonsOwn(String cell) {
    return cell.startsWith("B") && AMAZONS_OWN.matcher(cell).matches();
  }

  private static List<String> items(String cell) {
    return CellText.listItems(cell).orElseGet(() -> List.of(BETWEEN.split(cell, -1)));
  }

  private static String scheme(String label) {
    return AMAZON_LABEL.matcher(label).matches() ? "asin" : LABELS.getOrDefault(label, label);
  }

  private static String bare(String scheme, String value) {
    Pattern form = FORMS.get(scheme);
    if (form == null) {
      return value;
    }
    Matcher id = form.matcher(value);
    if (!id.matches()) {
      throw new InvalidValueException("is not a valid " + scheme + " identifier");
    }
    return id.group(1);
  }
}
