package colophon.formats.values;

import colophon.catalog.values.BookRules;
import colophon.formats.values.names.NameWords;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A statement of publication, as in "W. W. Norton (1997), Edition: Reprint, 350 pages" or, from a
 * library, "New York : Norton, c1997."
 */
public record Publication(
    @Nullable String publisher, @Nullable String year, @Nullable Integer pages) {
  private static final Set<String> PLACES = Vocabulary.words("place");
  private static final Pattern AFTER_PLACE = Pattern.compile("[,;]| [(\\[]");
  private static final Pattern YEAR =
      Pattern.compile("(?:\\(|, \\[?|^)(?:c|©|cop\\. )?(1[4-9][0-9]{2}|20[0-9]{2})(?![0-9]| ?p)");
  private static final Pattern ENDS_WITH_YEAR =
      Pattern.compile(
          "(?<=.)[,，(（] ?\\[?(?:c|©|cop\\."
              + " )?(1[4-9][0-9]{2}|20[0-9]{2})(?:\\??]?\\.?|(?:年[0-9月日]{0,6})?[)）])$");
  private static final Pattern PAGES =
      Pattern.compile("\\b([1-9][0-9]{0,4}) (?:pages|p\\.|Seiten|páginas)");
  private static final Pattern DETAILS =
      Pattern.compile(
          "(?i)(?:^|, )(?:Edition:|Paperback|Hardcover|Mass Market|Kindle|Unknown Binding|[0-9]+"
              + " p)|\\((?:no date|n\\.d\\.|\\?)?\\)");

  /**
   * The publisher in "Berlin : Beispiel Verlag". Both halves stay unless the first is evidently a
   * place, because "Gallimard : Folio" has the same shape.
   */
  private static String withoutPlace(String publisher) {
    int colon = publisher.indexOf(": ");
    if (colon < 0) {
      return publisher;
    }
    String place = publisher.substring(0, colon);
    String name = CatalogueTitle.clean(publisher.substring(colon + 2));
    boolean isPlace =
        PLACES.contains(Words.joined(AFTER_PLACE.split(place, 2)[0]))
            || (place.endsWith(" ") && NameWords.isCompany(name) && !NameWords.isCompany(place));
    return isPlace && !name.isEmpty() ? name : publisher;
  }

  /** A publisher's cell, which may be a whole imprint such as "Leeds: Example Press, 2004". */
  public static Publication ofPublisher(String cell) {
    Matcher dated = ENDS_WITH_YEAR.matcher(cell);
    if (!dated.find()) {
      return new Publication(BookRules.publisher(withoutPlace(cell)), null, null);
    }
    String imprint = cell.substring(0, dated.start());
    return new Publication(
        BookRules.publisher(imprint.substring(imprint.indexOf(':') + 1)), dated.group(1), null);
  }

  public static Publication of(String cell) {
    String text = Text.requiredLine(cell, 2_000);
    Matcher year = YEAR.matcher(text);
    Matcher details = DETAILS.matcher(text);
    Matcher pages = PAGES.matcher(text);
    boolean hasYear = year.find();
    int end =
        Math.min(
            hasYear ? year.start() : text.length(),
            details.find() ? details.start() : text.length());
    String placeAndPublisher = text.substring(0, end);
    return new Publication(
        BookRules.publisher(placeAndPublisher.substring(placeAndPublisher.indexOf(':') + 1)),
        hasYear ? year.group(1) : null,
        pages.find() ? Integer.valueOf(pages.group(1)) : null);
  }
}
