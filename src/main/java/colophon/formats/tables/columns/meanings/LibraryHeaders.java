package colophon.formats.tables.columns.meanings;

import colophon.formats.drafts.ImportField;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Finds what a header means for a reader's library, by {@code import/library-headers.properties}.
 */
final class LibraryHeaders {
  private static final Map<String, Meaning> BY_SPELLING = new HashMap<>();

  static {
    Vocabulary.table("library-headers")
        .forEach(
            (field, headers) -> {
              for (int rank = 0; rank < headers.size(); rank++) {
                String header = headers.get(rank);
                BY_SPELLING.put(
                    Words.joined(header),
                    new Meaning(ImportField.valueOf(field), rank, header.startsWith("~")));
              }
            });
  }

  private LibraryHeaders() {}

  /** Several columns of one field add up, so no meaning is vague. */
  static Optional<Meaning> meaningOf(String header) {
    return listed(header).map(meaning -> new Meaning(meaning.field(), meaning.rank(), false));
  }

  /** Whether only a reader's own file would have this header. */
  static boolean showsAReader(String header) {
    return listed(header).filter(meaning -> !meaning.vague()).isPresent();
  }

  private static Optional<Meaning> listed(String header) {
    return Optional.ofNullable(BY_SPELLING.get(Words.joined(header)));
  }
}
