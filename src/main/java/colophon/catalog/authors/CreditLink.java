package colophon.catalog.authors;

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

  public static CreditLink of(Credit credit) {
    return new CreditLink(credit.author().id, credit.author().name, credit.role());
  }
}
