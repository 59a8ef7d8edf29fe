package colophon.history;

import colophon.accounts.users.Caller;
import colophon.catalog.books.Book;
import colophon.catalog.editing.BookRemoval;
import colophon.catalog.extensions.BookExtension;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.merging.Unmerger;
import colophon.catalog.store.BookWrite;
import colophon.catalog.store.Cause;
import colophon.catalog.store.Snapshots;
import colophon.catalog.store.StoredBook;
import colophon.catalog.store.UniqueIdentifiers;
import colophon.catalog.values.Identifier;
import colophon.catalog.values.Isbn;
import colophon.platform.api.paging.Page;
import colophon.platform.sql.BulkInsert;
import colophon.platform.sql.Database;
import colophon.platform.sql.RowSizes;
import colophon.platform.sql.Sql;
import colophon.platform.sql.Transactions;
import colophon.platform.threads.Chore;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps deleted books until they are restored or expire. Merges expire with them. */
@Singleton
public class Trash implements BookExtension, Chore {

  /** A book that has come back, unless another has taken this identifier of it. */
  public record Restoration(long id, BookSnapshot values, @Nullable Identifier taken) {}

  private static final int PURGED_AT_ONCE = 500;

  private final BookRemoval removal;
  private final Caller caller;
  private final HistorySettings settings;
  private final Snapshots snapshots;
  private final Unmerger unmerger;
  private final BulkInsert copy;
  private final Database database;
  private final UniqueIdentifiers unique;

  Trash(
      BookRemoval removal,
      Caller caller,
      HistorySettings settings,
      Snapshots snapshots,
      Unmerger unmerger,
      BulkInsert copy,
      Database database,
      UniqueIdentifiers unique) {
    this.removal = removal;
    this.caller = caller;
    this.settings = settings;
    this.snapshots = snapshots;
    this.unmerger = unmerger;
    this.copy = copy;
    this.database = database;
    this.unique = unique;
  }

  @Override
  public void beforeDelete(List<StoredBook> books, Cause cause) {
    Instant now = Instant.now();
    Long userId = cause.job() == null ? Long.valueOf(caller.userId()) : cause.job().userId();
    copy.into(
        "deleted_book (id, title, isbn, deleted_at, user_id, version, created_at, snapshot, job_id,"
            + " isbns)",
        books,
        stored -> {
          Book book = stored.book();
          return Arrays.asList(
              book.id,
              book.title,
              book.isbn,
              now,
              userId,
              book.version,
              book.createdAt,
              Sql.arrayLiteral(stored.snapshot().toTexts()),
              cause.job() == null ? null : cause.job().id(),
              Sql.arrayLiteral(
                  book.identifiersWithIsbn().stream()
                      .filter(identifier -> identifier.scheme().equals(Identifier.ISBN))
                      .map(Identifier::value)
                      .toList()));
        });
  }

  List<DeletedBook> newestFirst(@Nullable String isbn, Page page) {
    Sort order = Sort.descending("deletedAt", "id");
    return page.limit() == 0
        ? List.of()
        : (isbn == null
                ? DeletedBook.<DeletedBook>findAll(order)
                : DeletedBook.<DeletedBook>find("id in ?1", order, idsWithIsbn(isbn)))
            .range(
                page.offset(),
                (int) Math.min((long) page.offset() + page.limit(), Integer.MAX_VALUE) - 1)
            .list();
  }

  /** Returns false if the book is not in the trash. */
  boolean restore(long id) {
    DeletedBook deleted = DeletedBook.findById(id, LockModeType.PESSIMISTIC_WRITE);
    if (deleted != null) {
      BookWrite write =
          snapshots.returning(
              id, deleted.version, deleted.createdAt, BookSnapshot.fromTexts(deleted.snapshot));
      deleted.delete();
      removal.restore(List.of(write), Cause.of(Cause.Kind.RESTORE, "Restored from the trash"));
    }
    return deleted != null;
  }

  /** The ids of the books that a job has deleted and that are still here. */
  public List<Long> deletedBy(long jobId) {
    return database.longs(
        Sql.of("select id from deleted_book where job_id = ? order by id", jobId));
  }

  /** Of those of the books that are here. */
  public List<String> titlesOf(List<Long> ids) {
    return database.rows(
        Sql.of("select title from deleted_book where id = any(?) order by id", Sql.ids(ids)),
        row -> row.getString(1));
  }

  public static Sql sizeOf(Sql id) {
    return RowSizes.of("deleted_book", Sql.of("id = ?", id));
  }

  /** Restores those of the books that are here and whose identifiers are free. */
  public List<Restoration> restoreAll(List<Long> ids, Cause cause, boolean dryRun) {
    record Row(long id, int version, Instant createdAt, BookSnapshot values) {}
    List<Row> rows =
        database.rows(
            Sql.of(
                "select id, version, created_at, snapshot from deleted_book where id = any(?) order"
                    + " by id"
                    + (dryRun ? "" : " for update"),
                Sql.ids(ids)),
            row ->
                new Row(
                    row.getLong(1),
                    row.getInt(2),
                    row.getObject(3, OffsetDateTime.class).toInstant(),
                    BookSnapshot.fromTexts(List.of((String[]) row.getArray(4).getArray()))));
    Map<Long, BookSnapshot> wanted = new LinkedHashMap<>();
    rows.forEach(row -> wanted.put(row.id(), row.values()));
    Map<Long, UniqueIdentifiers.Taken> refusals = unique.refusals(wanted);
    List<Row> free = rows.stream().filter(row -> !refusals.containsKey(row.id())).toList();
    if (!dryRun && !free.isEmpty()) {
      DeletedBook.delete("id in ?1", free.stream().map(Row::id).toList());
      removal.restore(
          free.stream()
              .map(
                  row ->
                      snapshots.returning(row.id(), row.version(), row.createdAt(), row.values()))
              .toList(),
          new Cause(Cause.Kind.RESTORE, cause.reason(), cause.job(), null));
    }
    return rows.stream()
        .map(
            row ->
                new Restoration(
                    row.id(),
                    row.values(),
                    refusals.containsKey(row.id()) ? refusals.get(row.id()).identifier() : null))
        .toList();
  }

  @Override
  public void removeExpired() {
    Instant oldest = Instant.now().minus(settings.trashRetention());
    boolean more = true;
    while (more) {
      more = Transactions.retrying(3, () -> unmerger.forgetOneBefore(oldest));
    }
    int removed;
    do {
      removed = QuarkusTransaction.requiringNew().call(() -> purgeSome(oldest));
    } while (removed == PURGED_AT_ONCE);
  }

  private int purgeSome(Instant oldest) {
    List<DeletedBook> expired =
        DeletedBook.<DeletedBook>find("deletedAt < ?1", Sort.by("deletedAt", "id"), oldest)
            .withLock(LockModeType.PESSIMISTIC_WRITE)
            .range(0, PURGED_AT_ONCE - 1)
            .list();
    List<Long> ids = expired.stream().map(deleted -> deleted.id).toList();
    DeletedBook.delete("id in ?1", ids);
    removal.purge(ids);
    return expired.size();
  }

  private List<Long> idsWithIsbn(String isbn) {
    List<String> digits = Isbn.tryParse(isbn).map(Isbn::digits13).stream().toList();
    return database.longs(
        Sql.of("select id from deleted_book where isbns && ?", Sql.texts(digits)));
  }
}
