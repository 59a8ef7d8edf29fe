package colophon.formats.values;

import colophon.catalog.values.BookRules;
import colophon.formats.values.text.CellText;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads cells of text. A method returns null for "not known" and throws for a bad value. */
public final class TextCells {
  private static final Pattern STRONG_SEPARATOR = Pattern.compile("[;|\\n]");
  private static final Pattern COMMA = Pattern.compile(",");
  private static final Pattern AFTER_LANGUAGE = Pattern.compile("[,;|/(\\n]");
  private static final Pattern ANCIENT = Pattern.compile("(?i)^Greek,? \\(?Ancient");
  private static final Pattern NEXT_ADDRESS = Pattern.compile("(?:, |[|;\\s])(?= ?https?://)");
  private static final Pattern PLACEHOLDER_IMAGE =
      Pattern.compile("(?i)/(?:no[-_]?(?:photo|cover|image)|placeholder)[/.]");

  private static final Map<String, String> LANGUAGES = Vocabulary.keysByWord("languages");

  private TextCells() {}

  /** Commas separate only where nothing else does: "Body, Mind &amp; Spirit; Yoga" is two. */
  public static List<String> genres(String cell) {
    Pattern separator = STRONG_SEPARATOR.matcher(cell).find() ? STRONG_SEPARATOR : COMMA;
    return CellText.listItems(cell).orElseGet(() -> List.of(separator.split(cell, -1))).stream()
        .map(genre -> Text.line(genre, 100))
        .filter(Objects::nonNull)
        .toList();
  }

  /** The first of several. */
  public static @Nullable String language(String cell) {
    String first = AFTER_LANGUAGE.split(firstItem(cell), 2)[0].strip();
    if (first.equalsIgnoreCase("und")) {
      return null;
    }
    return ANCIENT.matcher(cell).find()
        ? "grc"
        : BookRules.language(LANGUAGES.getOrDefault(Words.joined(first), first));
  }

  public static @Nullable String publisher(String cell) {
    return Publication.ofPublisher(firstItem(cell)).publisher();
  }

  /** The year at the end of a publisher's cell. */
  public static @Nullable String yearOfPublisher(String cell) {
    try {
      return Publication.ofPublisher(firstItem(cell)).year();
    } catch (InvalidValueException reportedWithThePublisher) {
      return null;
    }
  }

  /**
   * The first of several. A site's "no cover" picture is no cover: it would hide that one is
   * missing, or replace one.
   */
  public static @Nullable String coverUrl(String cell) {
    String first = NEXT_ADDRESS.split(cell, 2)[0];
    return PLACEHOLDER_IMAGE.matcher(first).find() ? null : BookRules.coverUrl(first);
  }

  static String firstItem(String cell) {
    return CellText.listItems(cell).flatMap(items -> items.stream().findFirst()).orElse(cell);
  }
}
