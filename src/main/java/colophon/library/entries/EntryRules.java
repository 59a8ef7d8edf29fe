package colophon.library.entries;

import colophon.platform.text.Folding;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The limits of an entry. Each method returns the value to store, or throws {@link
 * InvalidValueException}.
 */
public final class EntryRules {
  private static final int MAX_READS = 100;
  private static final int MAX_SHELVES = 100;
  private static final int MAX_SHELF_LENGTH = 100;
  private static final int MAX_NOTES_LENGTH = 20_000;
  private static final int MAX_PAGE = 1_000_000;

  private EntryRules() {}

  public static List<String> shelves(List<String> names) {
    List<String> shelves =
        distinct(names.stream().map(name -> Text.requiredLine(name, MAX_SHELF_LENGTH)));
    if (shelves.size() > MAX_SHELVES) {
      throw new InvalidValueException("must have at most " + MAX_SHELVES + " shelves");
    }
    return shelves;
  }

  public static void checkNumberOfReads(int reads) {
    if (reads > MAX_READS) {
      throw new InvalidValueException("must have at most " + MAX_READS + " reads");
    }
  }

  public static @Nullable String notes(@Nullable String raw) {
    return Text.prose(raw, MAX_NOTES_LENGTH);
  }

  public static @Nullable Integer currentPage(@Nullable Integer page) {
    if (page != null && (page < 0 || page > MAX_PAGE)) {
      throw new InvalidValueException("must be from 0 to " + MAX_PAGE);
    }
    return page;
  }

  public static boolean allow(EntryValues values) {
    return values.shelves().size() <= MAX_SHELVES
        && values.reads().size() <= MAX_READS
        && (values.notes() == null || Text.length(values.notes()) <= MAX_NOTES_LENGTH);
  }

  /** Names that differ only in case or accents are one shelf. */
  static List<String> distinct(Stream<String> shelves) {
    Map<String, String> byKey = new LinkedHashMap<>();
    shelves.forEach(name -> byKey.putIfAbsent(Folding.key(name), name));
    return List.copyOf(byKey.values());
  }
}
