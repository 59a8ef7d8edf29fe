package colophon.formats.drafts;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.values.Identifier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The id that a record gives its book's work.
 *
 * @param source the service whose id it is, or null if it means nothing outside its file
 */
public record WorkId(@Nullable String source, String value) {

  private static final Pattern OPEN_LIBRARY_WORK = Pattern.compile("OL[0-9]+W");

  /** It has a digit other than zero, which "n/a", "unknown" and "0" lack. */
  private static final Pattern ID = Pattern.compile("(?=.*[1-9])\\p{Graph}+");

  /** Null for a placeholder, which would link all the books that have it. */
  public static @Nullable WorkId of(@Nullable String source, String cell) {
    return cell.length() <= 100 && ID.matcher(cell).matches() && !cell.equals("-1")
        ? new WorkId(source, cell.replaceFirst("\\.0$", ""))
        : null;
  }

  /** Null for an identifier of an edition. */
  public static @Nullable WorkId of(Identifier identifier) {
    boolean namesWork =
        identifier.scheme().equals(ImportField.LIBRARYTHING_ID.scheme())
            || (identifier.scheme().equals(ImportField.OPEN_LIBRARY_ID.scheme())
                && OPEN_LIBRARY_WORK.matcher(identifier.value()).matches());
    return namesWork ? of(identifier.scheme(), identifier.value()) : null;
  }

  /** The same for all books of the work, as far as this import can tell. */
  public String keyIn(long importId) {
    return requireNonNullElse(source, "import " + importId) + ":" + value;
  }
}
