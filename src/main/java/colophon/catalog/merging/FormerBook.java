package colophon.catalog.merging;

import colophon.catalog.books.Book;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.fields.FieldType;
import colophon.platform.text.Words;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the two books that a merge joined. A file from before the merge still has a row for it.
 * With this record, an import finds the survivor for that row, and does not undo the merge by
 * writing the old values back.
 */
@Entity
public class FormerBook extends PanacheEntityBase {

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  /** The survivor. */
  public long bookId;

  /** The duplicate of the merge. Null if that was before merges could be undone. */
  @Nullable Long mergedId;

  String titleKey;

  /** This book's values before the merge, as a {@link BookSnapshot}. */
  List<String> valuesBefore;

  /** The survivor's values right after the merge, in the same form. */
  List<String> valuesAfter;

  static FormerBook of(BookSnapshot book, long duplicateId, long survivorId) {
    FormerBook former = new FormerBook();
    former.bookId = survivorId;
    former.mergedId = duplicateId;
    former.titleKey = Words.joined(book.cell(BookFields.TITLE.name()));
    former.valuesBefore = book.toTexts();
    former.valuesAfter = List.of();
    return former;
  }

  /** The value that the book had before the merge. */
  public <T> @Nullable T before(BookField<T> field) {
    return BookSnapshot.fromTexts(valuesBefore).get(field);
  }

  public boolean hadCredits() {
    return !BookSnapshot.fromTexts(valuesBefore).cell(BookSnapshot.CREDITS).isEmpty();
  }

  /** Whether the survivor still has the value that the merge gave it. */
  public boolean isUnchangedSinceMerge(BookField<?> field, Book survivor) {
    return BookSnapshot.fromTexts(valuesAfter)
        .cell(field.name())
        .equals(FieldType.toCell(field.get(survivor)));
  }
}
