package colophon.catalog.authors;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.platform.text.Digests;
import colophon.platform.text.Folding;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A credit as it is written: the author's id for the credit row, and the names for the search
 * entry.
 *
 * @param moreNames null unless the writer has read them under the author's lock
 */
public record CreditLink(
    long authorId, String name, CreditRole role, @Nullable AuthorNames moreNames) {

  public CreditLink(long authorId, String name, CreditRole role) {
    this(authorId, name, role, null);
  }

  /**
   * A credit of whoever has this name. Its id is one that no author has, so the author is found or
   * added by the name when the credit is saved.
   */
  public static CreditLink byName(String name, CreditRole role) {
    return new CreditLink(
        ByteBuffer.wrap(Digests.sha256(Folding.nameKey(name).getBytes(UTF_8))).getLong()
            | Long.MIN_VALUE,
        name,
        role);
  }

  public static CreditLink of(Credit credit) {
    return new CreditLink(credit.author().id, credit.author().name, credit.role());
  }
}
