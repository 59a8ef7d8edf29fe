package colophon.stock.adjusting;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.books.Book;
import colophon.catalog.fields.BookFields;
import colophon.catalog.store.BookStore;
import colophon.catalog.store.BookWrite;
import colophon.catalog.store.Cause;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.Rejection;
import colophon.platform.api.results.ValidationError;
import colophon.stock.copies.Copy;
import colophon.stock.copies.CopyStatus;
import colophon.stock.ledger.Ledger;
import colophon.stock.ledger.Movement;
import colophon.stock.ledger.MovementKind;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies the lines of a basket, and records them in the ledger. */
@Singleton
public class Adjuster {

  private final BookStore store;
  private final Ledger ledger;

  Adjuster(BookStore store, Ledger ledger) {
    this.store = store;
    this.ledger = ledger;
  }

  /** The lines have passed {@link Baskets#requireAvailable}. */
  public StockAdjustment apply(List<Line> lines, MovementKind kind, @Nullable String reason) {
    List<StockLevel> levels = new ArrayList<>();
    List<BookWrite> changed = new ArrayList<>();
    Baskets.stockDeltas(lines)
        .forEach(
            (book, delta) -> {
              int stock = stockAfter(book, delta);
              if (delta != 0) {
                changed.add(BookWrite.setting(book, BookFields.STOCK, stock));
              }
              levels.add(new StockLevel(book.id, stock));
            });
    Set<Long> withCopies = new HashSet<>();
    List<Movement> movements = new ArrayList<>();
    for (Line line : lines) {
      Copy copy = line.copy();
      if (copy != null) {
        move(copy, line.delta(), kind);
        withCopies.add(line.book().id);
      }
      movements.add(
          new Movement(
              kind,
              line.book().id,
              line.book().title,
              copy == null ? null : copy.id,
              line.delta(),
              kind.hasPrice() ? line.price() : null));
    }
    Cause cause = Cause.of(Cause.Kind.ADJUSTMENT, reason);
    store.save(changed, cause);
    ledger.add(movements, cause);
    changed.forEach(write -> withCopies.remove(write.book().id));
    if (!withCopies.isEmpty()) {
      store.touch(withCopies);
    }
    return new StockAdjustment(levels);
  }

  private static void move(Copy copy, int delta, MovementKind kind) {
    if (delta > 0 && copy.state.count() > 0) {
      throw new Rejection(
          Conflict.of(
              "The copy "
                  + copy.barcode
                  + " is "
                  + copy.state.inWords()
                  + ", so it cannot come in."));
    }
    copy.become(
        delta > 0
            ? CopyStatus.AVAILABLE
            : switch (kind) {
              case SALE -> CopyStatus.SOLD;
              case COUNT -> CopyStatus.MISSING;
              default -> CopyStatus.WITHDRAWN;
            });
  }

  private static int stockAfter(Book book, long delta) {
    long stock = requireNonNullElse(book.stock, 0) + delta;
    if (stock > Integer.MAX_VALUE) {
      throw new Rejection(
          ValidationError.of(
              "changes",
              "The stock of \"" + book.title + "\" would be over " + Integer.MAX_VALUE + "."));
    }
    return (int) stock;
  }
}
