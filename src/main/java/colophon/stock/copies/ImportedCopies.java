package colophon.stock.copies;

import static java.util.Objects.requireNonNull;

import colophon.catalog.books.Book;
import colophon.catalog.store.BookStore;
import colophon.catalog.store.Cause;
import colophon.platform.sql.Database;
import colophon.platform.sql.GivenRows;
import colophon.platform.sql.Sql;
import colophon.platform.text.Digests;
import colophon.platform.text.InvalidValueException;
import colophon.stock.ledger.Ledger;
import colophon.stock.ledger.Movement;
import colophon.stock.ledger.MovementKind;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Stores the copies of an import, and undoes that. Call it in a transaction in which their books
 * are locked.
 */
@Singleton
public class ImportedCopies {
  /** A copy that a file lists. In a dry run, a new book has no id. */
  public record Listed(Book book, CopyValues values, Consumer<String> problems) {}

  /**
   * The copies that the rows of one import have been about, so that each row gets another.
   *
   * @param earlier tests for those of committed batches
   */
  public record Claims(LongPredicate earlier, Set<Long> ofBatch) {
    boolean claim(Copy copy) {
      return !earlier.test(copy.id) && ofBatch.add(copy.id);
    }
  }

  /** A row that has added or changed a copy. */
  public record Stored(Listed row, boolean isNew) {}

  /** What an undo has done to some books. */
  public record Undone(int copies, Set<Long> booksWithCopiesLeft) {}

  private record Note(long copyId, int version, @Nullable String before) {}

  private final Database database;
  private final Copies copies;
  private final Ledger ledger;
  private final BookStore store;

  ImportedCopies(Database database, Copies copies, Ledger ledger, BookStore store) {
    this.database = database;
    this.copies = copies;
    this.ledger = ledger;
    this.store = store;
  }

  /** A query for the {@code book_id} of each copy that an import has added or changed. */
  public static Sql booksStockedBy(long jobId) {
    return Sql.of(
        "select book_id from imported_copy join copy on copy.id = copy_id where job_id = ?", jobId);
  }

  /** Leaves out the rows that change nothing. */
  public List<Stored> store(List<Listed> rows, Claims claims, Cause cause, boolean dryRun) {
    Set<String> barcodes =
        rows.stream()
            .map(row -> row.values().barcode())
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    Map<String, Copy> known = new HashMap<>();
    Copy.<Copy>list("barcode in ?1", barcodes).forEach(copy -> known.put(copy.barcode, copy));
    Map<String, List<Copy>> unlabelled =
        Copy.<Copy>stream(
                "rowDigest is not null and bookId in ?1 order by id",
                rows.stream()
                    .filter(row -> row.values().barcode() == null)
                    .map(row -> row.book().id)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList())
            .collect(Collectors.groupingBy(copy -> copy.bookId + copy.rowDigest));
    Set<String> seen = new HashSet<>();
    List<Stored> done = new ArrayList<>();
    List<Note> notes = new ArrayList<>();
    List<Movement> arrivals = new ArrayList<>();
    for (Listed row : rows) {
      String barcode = row.values().barcode();
      Copy copy = known.get(barcode);
      if (barcode != null && (!seen.add(barcode) || (copy != null && !claims.claim(copy)))) {
        row.problems()
            .accept(
                "An earlier row has the barcode " + barcode + " too, so this copy was left out.");
      } else if (copy != null) {
        update(copy, row, dryRun)
            .ifPresent(
                note -> {
                  notes.add(note);
                  done.add(new Stored(row, false));
                });
      } else if (barcode != null
          || unlabelled.getOrDefault(row.book().id + digestOf(row), List.of()).stream()
              .noneMatch(claims::claim)) {
        done.add(new Stored(row, true));
        if (!dryRun) {
          Copy added = add(row, barcodes);
          claims.claim(added);
          notes.add(new Note(added.id, added.version, null));
          arrivals.add(
              Movement.ofCopy(MovementKind.DELIVERY, row.book(), added.id, added.state.count()));
        }
      }
    }
    if (!dryRun && !notes.isEmpty()) {
      remember(requireNonNull(cause.job()).id(), notes);
      ledger.add(arrivals, cause);
      store.touch(done.stream().map(stored -> stored.row().book().id).distinct().toList());
    }
    return done;
  }

  /** A copy that has been changed, sold, lent or reserved since stays as it is, with a problem. */
  public Undone undo(
      long importId,
      List<Book> books,
      Cause cause,
      boolean dryRun,
      BiConsumer<Book, String> problems) {
    Map<Long, Book> byId = books.stream().collect(Collectors.toMap(book -> book.id, book -> book));
    Map<Long, Note> notes =
        database
            .rows(
                Sql.of(
                    """
                    select copy_id, imported_copy.version, before from imported_copy join copy on copy.id = copy_id
                    where job_id = ? and book_id = any(?)
                    """,
                    importId,
                    Sql.ids(byId.keySet())),
                row -> new Note(row.getLong(1), row.getInt(2), row.getString(3)))
            .stream()
            .collect(Collectors.toMap(Note::copyId, note -> note));
    List<Copy> imported =
        notes.isEmpty() ? List.of() : Copy.list("id in ?1 order by id", notes.keySet());
    Iterator<CopyStatus> statuses = copies.statusOf(imported).iterator();
    List<Copy> undone = new ArrayList<>();
    for (Copy copy : imported) {
      if (statuses.next() == CopyStatus.RESERVED
          || copy.version != requireNonNull(notes.get(copy.id)).version()) {
        problems.accept(
            requireNonNull(byId.get(copy.bookId)),
            "keeps its copy "
                + copy.barcode
                + " as it is, which has been changed, sold, lent or reserved since the import.");
      } else {
        undone.add(copy);
      }
    }
    List<Long> going =
        undone.stream()
            .filter(copy -> requireNonNull(notes.get(copy.id)).before() == null)
            .map(Copy::getId)
            .toList();
    Set<Long> withCopies =
        Set.copyOf(
            database.longs(
                Sql.of(
                    "select distinct book_id from copy where book_id = any(?) and id not in (select"
                        + " * from unnest(?))",
                    Sql.ids(byId.keySet()),
                    Sql.ids(going))));
    if (!dryRun && !undone.isEmpty()) {
      takeBack(importId, undone, notes, byId, cause);
    }
    return new Undone(undone.size(), withCopies);
  }

  private void takeBack(
      long importId, List<Copy> undone, Map<Long, Note> notes, Map<Long, Book> books, Cause cause) {
    List<Movement> departures = new ArrayList<>();
    List<Copy> going = new ArrayList<>();
    for (Copy copy : undone) {
      String before = requireNonNull(notes.get(copy.id)).before();
      if (before == null) {
        departures.add(
            Movement.ofCopy(
                MovementKind.CORRECTION,
                requireNonNull(books.get(copy.bookId)),
                copy.id,
                -copy.state.count()));
        going.add(copy);
      } else {
        CopyValues.parse(before).copyTo(copy);
        copy.version++;
      }
    }
    // First, because the ledger reads the barcodes.
    ledger.add(departures, cause);
    going.forEach(copy -> copy.delete());
    Copy.flush();
    Sql ids = Sql.ids(Copy.ids(undone));
    database.executeTogether(
        List.of(
            Sql.of(
                "delete from imported_copy where job_id = ? and copy_id = any(?)", importId, ids),
            // These copies are again as the import before this one left them, so that one can be
            // undone too.
            Sql.of(
                "update imported_copy set version = copy.version from copy where copy.id = copy_id"
                    + " and copy_id = any(?) and imported_copy.version = copy.version - 2",
                ids)));
    store.touch(undone.stream().map(copy -> copy.bookId).distinct().toList());
  }

  private Copy add(Listed row, Set<String> barcodesOfBatch) {
    CopyValues values = row.values();
    Copy copy = new Copy();
    copy.bookId = row.book().id;
    copy.barcode = values.barcode() != null ? values.barcode() : copies.newBarcode(barcodesOfBatch);
    copy.rowDigest = values.barcode() != null ? null : digestOf(row);
    // A file carries no loans and no reservations.
    copy.state =
        values.status() == null || values.status().count() == 1
            ? CopyStatus.AVAILABLE
            : values.status();
    copy.wasUsed = copy.state == CopyStatus.SOLD;
    values.copyTo(copy);
    copy.persist();
    return copy;
  }

  private static Optional<Note> update(Copy copy, Listed row, boolean dryRun) {
    if (!Objects.equals(row.book().id, copy.bookId)) {
      row.problems()
          .accept(
              "A copy of another book has the barcode "
                  + copy.barcode
                  + ", so this copy was left out.");
      return Optional.empty();
    }
    CopyValues before = CopyValues.of(copy);
    try {
      CopyValues after = before.updatedBy(row.values());
      if (!dryRun && !after.equals(before)) {
        after.copyTo(copy);
        copy.version++;
      }
      return after.equals(before)
          ? Optional.empty()
          : Optional.of(new Note(copy.id, copy.version, before.toLine()));
    } catch (InvalidValueException e) {
      row.problems()
          .accept(
              "The copy " + copy.barcode + " stays as it is, because its row " + e.reason() + ".");
      return Optional.empty();
    }
  }

  private void remember(long jobId, List<Note> notes) {
    database.execute(
        Sql.of(
            "insert into imported_copy select ?, given.* from ?",
            jobId,
            GivenRows.of(notes)
                .column("copy_id", "bigint", Note::copyId)
                .column("version", "integer", Note::version)
                .column("before", "text", Note::before)
                .table()));
  }

  private static String digestOf(Listed row) {
    return ":" + Digests.sha256(row.values().toLine()).substring(0, 16);
  }
}
