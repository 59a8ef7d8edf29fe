package colophon.stock.copies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.store.BookStore;
import colophon.catalog.store.Cause;
import colophon.catalog.values.CatalogSettings;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.Rejection;
import colophon.platform.text.Text;
import colophon.stock.ledger.Ledger;
import colophon.stock.ledger.Movement;
import colophon.stock.ledger.MovementKind;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds, changes and deletes copies. Call it inside a {@code @TransactionalMutation}. */
@Singleton
public class CopyEditor {
  private static final Set<CopyStatus> SETTABLE =
      Set.of(CopyStatus.AVAILABLE, CopyStatus.MISSING, CopyStatus.WITHDRAWN);

  private final Copies copies;
  private final Books books;
  private final BookStore store;
  private final Ledger ledger;
  private final CatalogSettings settings;

  CopyEditor(Copies copies, Books books, BookStore store, Ledger ledger, CatalogSettings settings) {
    this.copies = copies;
    this.books = books;
    this.store = store;
    this.ledger = ledger;
    this.settings = settings;
  }

  /** The book is locked. */
  public Copy add(Book book, CopyInput input, MovementKind kind, @Nullable String reason) {
    Copy copy = new Copy();
    copy.bookId = book.id;
    InputValidator validator = InputValidator.whole();
    CopyRules.apply(input, copy, validator);
    validator.rejectIfInvalid();
    if (CopyRules.barcode(input.barcode()) == null) {
      copy.barcode = copies.newBarcode(Set.of());
    } else {
      rejectIfTaken(copy.barcode, Ids.UNKNOWN);
    }
    fillCurrency(copy, book);
    copy.persist();
    ledger.add(
        List.of(Movement.ofCopy(kind, book, copy.id, 1)), Cause.of(Cause.Kind.ADJUSTMENT, reason));
    store.touch(List.of(book.id));
    return copy;
  }

  Copy update(
      String id, CopyPatch patch, @Nullable Integer expectedVersion, InputValidator validator) {
    Long[] target = Stream.ofNullable(patch.bookId()).map(Ids::parse).toArray(Long[]::new);
    Copies.Locked locked =
        copies
            .lock(Ids.parse(id), target)
            .orElseThrow(() -> new Rejection(NotFound.of("copy", id)));
    Copy copy = locked.copy();
    Conflict.checkVersion(expectedVersion, copy.version);
    validator.field(
        "barcode",
        () -> rejectIfTaken(Text.requiredLine(patch.barcode(), Integer.MAX_VALUE), copy.id));
    if (validator.has("status") && (patch.status() == null || !SETTABLE.contains(patch.status()))) {
      validator.violation("status", "must be AVAILABLE, MISSING or WITHDRAWN");
    }
    Book book =
        patch.bookId() == null
            ? locked.book()
            : requireNonNull(books.lockAll(List.of(patch.bookId())).get(patch.bookId()));
    CopyValues before = CopyValues.of(copy);
    CopyRules.apply(patch.values(), copy, validator);
    validator.rejectIfInvalid();
    fillCurrency(copy, book);

    boolean moves = book.id != copy.bookId;
    if (moves || patch.status() != null) {
      rejectIfOut(copy);
    }
    CopyStatus next = requireNonNullElse(patch.status(), copy.state);
    if (moves || next != copy.state || !before.equals(CopyValues.of(copy))) {
      int was = copy.state.count();
      int delta = copy.become(next);
      copy.bookId = book.id;
      ledger.add(
          moves
              ? List.of(correction(locked.book(), copy, -was), correction(book, copy, next.count()))
              : List.of(correction(book, copy, delta)),
          Cause.of(
              Cause.Kind.ADJUSTMENT,
              moves ? "Moved to another book" : "Marked as " + next.inWords()));
      store.touch(List.of(locked.book().id, book.id));
    }
    return copy;
  }

  /** Returns false if there is no such copy. */
  boolean delete(String id) {
    Optional<Copies.Locked> found = copies.lock(Ids.parse(id));
    found.ifPresent(
        locked -> {
          Copy copy = locked.copy();
          rejectIfOut(copy);
          if (copy.wasUsed) {
            throw new Rejection(
                Conflict.of(
                    "This copy has been sold or lent, so it cannot be deleted. Withdraw it"
                        + " instead."));
          }
          ledger.add(
              List.of(correction(locked.book(), copy, -copy.state.count())),
              Cause.of(Cause.Kind.ADJUSTMENT, "Deleted the copy " + copy.barcode));
          copy.delete();
          store.touch(List.of(copy.bookId));
        });
    return found.isPresent();
  }

  private void rejectIfOut(Copy copy) {
    CopyStatus status = copies.statusOf(copy);
    if (status == CopyStatus.RESERVED || status == CopyStatus.ON_LOAN) {
      throw new Rejection(
          Conflict.of(
              "The copy "
                  + copy.barcode
                  + " is "
                  + status.inWords()
                  + ", so nothing was changed."));
    }
  }

  private void rejectIfTaken(String barcode, long ownId) {
    Copy.withBarcode(barcode)
        .filter(other -> other.id != ownId)
        .ifPresent(
            other -> {
              Book book = books.findAll(List.of(other.bookId)).get(0);
              String holder = book == null ? "a book in the trash" : "\"" + book.title + "\"";
              throw new Rejection(
                  new Conflict(
                      "A copy of " + holder + " already has the barcode " + barcode + ".",
                      book == null ? null : other.id,
                      null));
            });
  }

  private void fillCurrency(Copy copy, Book book) {
    if (copy.currency == null && (copy.priceCents != null || copy.costCents != null)) {
      copy.currency =
          requireNonNullElse(book.currency, settings.defaultCurrency().getCurrencyCode());
    }
  }

  private static Movement correction(Book book, Copy copy, int delta) {
    return Movement.ofCopy(MovementKind.CORRECTION, book, copy.id, delta);
  }
}
