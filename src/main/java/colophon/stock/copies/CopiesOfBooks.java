package colophon.stock.copies;

import colophon.catalog.books.Book;
import colophon.catalog.extensions.BookExtension;
import colophon.catalog.extensions.DependentTable;
import colophon.catalog.store.Cause;
import colophon.catalog.store.StoredBook;
import colophon.platform.sql.Database;
import colophon.platform.sql.RowSizes;
import colophon.platform.sql.Sql;
import colophon.stock.ledger.Ledger;
import colophon.stock.ledger.Movement;
import colophon.stock.ledger.MovementKind;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes copies follow their book through merges, the trash and exports. */
@Singleton
class CopiesOfBooks implements BookExtension {

  private final Database database;
  private final Ledger ledger;

  CopiesOfBooks(Database database, Ledger ledger) {
    this.database = database;
    this.ledger = ledger;
  }

  @Override
  public List<DependentTable> tables() {
    return List.of(DependentTable.named("copy").stayingInPlace());
  }

  @Override
  public void beforeDelete(List<StoredBook> books, Cause cause) {
    move(
        books.stream().map(stored -> stored.book().id).toList(),
        -1,
        new Cause(cause.kind(), "Deleted", cause.job(), null));
  }

  @Override
  public void beforeRestore(List<Long> bookIds, Cause cause) {
    move(bookIds, 1, cause);
  }

  @Override
  public void afterPurge(List<Long> bookIds) {
    database.execute(Sql.of("delete from copy where book_id = any(?)", Sql.ids(bookIds)));
  }

  @Override
  public List<ExportColumn> exportColumns() {
    return List.of(new ExportColumn(CopyValues.HEADER, this::linesOf));
  }

  @Override
  public List<Sql> exportSizes(Sql bookId) {
    return List.of(RowSizes.of("copy", Sql.of("book_id = ?", bookId)));
  }

  private void move(List<Long> bookIds, int delta, Cause cause) {
    ledger.add(
        database.rows(
            Sql.of(
                """
                select book_id, title, copy.id from copy join book on book.id = book_id
                where book_id = any(?) and state in ('AVAILABLE', 'ON_LOAN') order by copy.id
                """,
                Sql.ids(bookIds)),
            row ->
                new Movement(
                    MovementKind.CORRECTION,
                    row.getLong(1),
                    row.getString(2),
                    row.getLong(3),
                    delta,
                    null)),
        cause);
  }

  private List<@Nullable Object> linesOf(List<Book> books) {
    Map<Long, List<String>> lines =
        database
            .entities(
                Copy.class,
                Sql.of(
                    "select * from copy where book_id = any(?) order by id",
                    Sql.ids(Book.ids(books))))
            .stream()
            .collect(
                Collectors.groupingBy(
                    copy -> copy.bookId,
                    Collectors.mapping(copy -> CopyValues.of(copy).toLine(), Collectors.toList())));
    return books.stream()
        .<@Nullable Object>map(book -> lines.getOrDefault(book.id, List.of()))
        .toList();
  }
}
