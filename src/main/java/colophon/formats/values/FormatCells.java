package colophon.formats.values;

import colophon.catalog.values.BookFormat;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the words for a book's format, and those for the kinds of items that are no books. */
public final class FormatCells {
  private static final int MAX_LENGTH = 100;
  private static final int MAX_WORDS_IN_PHRASE = 4;
  private static final Set<String> ANY_BOOK = Vocabulary.words("format-unspecified");
  private static final Set<String> NO_BOOK = Vocabulary.words("no-book");
  private static final Map<String, BookFormat> FORMATS = new HashMap<>();

  static {
    for (BookFormat format : BookFormat.values()) {
      Vocabulary.words("format-" + format.name()).forEach(word -> FORMATS.put(word, format));
    }
  }

  private FormatCells() {}

  /** Null for a word such as "book" or "print", which leaves the format open. */
  public static @Nullable BookFormat read(String cell) {
    BookFormat format = isNoBook(cell) ? BookFormat.OTHER : find(cell);
    if (format == null && !ANY_BOOK.contains(key(cell))) {
      throw new InvalidValueException(
          "is not a known format, such as hardcover, paperback, e-book, audiobook or other");
    }
    return format;
  }

  /** The longest phrase that names a format decides: "Digital audiobook" is no e-book. */
  public static @Nullable BookFormat find(String cell) {
    List<String> words = cell.length() > MAX_LENGTH ? List.of() : Words.of(cell);
    String whole = String.join("", words);
    if (ANY_BOOK.contains(whole)) {
      return null;
    }
    String best = FORMATS.containsKey(whole) ? whole : "";
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= Math.min(words.size(), from + MAX_WORDS_IN_PHRASE); to++) {
        String phrase = String.join("", words.subList(from, to));
        if (FORMATS.containsKey(phrase) && phrase.length() > best.length()) {
          best = phrase;
        }
      }
    }
    return FORMATS.get(best);
  }

  public static boolean isNoBook(String cell) {
    return NO_BOOK.contains(key(cell));
  }

  /** Whether the cell names any format or kind of item. */
  public static boolean isKnown(String cell) {
    return ANY_BOOK.contains(key(cell)) || isNoBook(cell) || find(cell) != null;
  }

  /** Whether the cell is one of the four main formats, and nothing besides. */
  public static boolean isOnlyAFormat(String cell) {
    return FORMATS.getOrDefault(key(cell), BookFormat.OTHER) != BookFormat.OTHER;
  }

  private static String key(String cell) {
    return cell.length() > MAX_LENGTH ? "" : Words.joined(cell);
  }
}
