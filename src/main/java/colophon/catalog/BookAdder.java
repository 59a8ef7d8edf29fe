package colophon.catalog;

import colophon.api.BookResult;
import colophon.api.Change;
import colophon.api.Edit;
import colophon.api.Rejection;
import colophon.sql.Database;
import colophon.sql.GroupCommit;
import jakarta.inject.Singleton;
import java.util.List;

/** Adds books. Call it outside a transaction, because books that come at once share one. */
@Singleton
class BookAdder {
  private record Addition(Book book, CreditRequests credits) {}

  private final BookEditor editor;
  private final BookTable table;
  private final Authors authors;
  private final AuthorDirectory directory;
  private final CatalogSettings settings;
  private final GroupCommit<Addition> group;

  BookAdder(
      BookEditor editor,
      BookTable table,
      Authors authors,
      AuthorDirectory directory,
      CatalogSettings settings,
      Database database) {
    this.editor = editor;
    this.table = table;
    this.authors = authors;
    this.directory = directory;
    this.settings = settings;
    this.group = new GroupCommit<>(database, this::store);
  }

  BookResult add(BookInput input) {
    try {
      Addition addition = checked(input);
      return group.tryWrite(addition) ? addition.book() : addAlone(input);
    } catch (Rejection rejection) {
      return (BookResult) rejection.error();
    }
  }

  /** A taken ISBN is first left to its constraint, and only here is it looked up. */
  @Change
  BookResult addAlone(BookInput input) {
    Addition addition = checked(input);
    editor.rejectTakenIsbn(addition.book());
    store(List.of(addition));
    return addition.book();
  }

  private Addition checked(BookInput input) {
    Book book = new Book();
    Edit edit = Edit.whole();
    BookEditor.apply(input, book, edit);
    CreditRequests credits = new CreditRequests();
    if (input.author() != null) {
      credits.addByName("author", input.author(), CreditRole.AUTHOR, edit);
    }
    credits.addAll(input.credits(), authors, edit);
    edit.rejectIfInvalid();
    book.revise(settings.defaultCurrency());
    return new Addition(book, credits);
  }

  private void store(List<Addition> additions) {
    table.add(
        additions.stream().map(Addition::book).toList(),
        CreditRequests.resolve(additions.stream().map(Addition::credits).toList(), directory));
  }
}
