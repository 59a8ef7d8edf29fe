package colophon.stock.adjusting;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.values.CatalogSettings;
import colophon.catalog.values.Price;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.Rejection;
import colophon.stock.copies.Copies;
import colophon.stock.copies.Copy;
import colophon.stock.copies.CopyStatus;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Locks what a basket is about, and checks that it is there. Call it inside a
 * {@code @TransactionalMutation}.
 */
@Singleton
public class Baskets {
  public static final int MAX_LINES = 100;

  private final Books books;
  private final Copies copies;
  private final Availability availability;
  private final CatalogSettings settings;

  Baskets(Books books, Copies copies, Availability availability, CatalogSettings settings) {
    this.books = books;
    this.copies = copies;
    this.availability = availability;
    this.settings = settings;
  }

  /** One line for each change, at its own price or else the present one. */
  public List<Line> lock(List<StockChange> changes) {
    Map<String, Book> locked = books.lockAll(changes.stream().map(StockChange::bookId).toList());
    return changes.stream()
        .map(change -> lineOf(change, requireNonNull(locked.get(change.bookId()))))
        .toList();
  }

  /**
   * Rejects the mutation with every shortage, if there is one.
   *
   * @param sparesHolds false if the lines may take stock that is reserved
   */
  public void requireAvailable(List<Line> lines, boolean sparesHolds) {
    Map<Book, Long> deltas = stockDeltas(lines);
    Map<Long, Long> held =
        sparesHolds ? availability.heldOf(Book.ids(List.copyOf(deltas.keySet()))) : Map.of();
    List<Shortage> shortages = new ArrayList<>();
    List<String> messages = new ArrayList<>();
    deltas.forEach(
        (book, delta) -> {
          int stock = requireNonNullElse(book.stock, 0);
          int free = (int) Math.max(0, stock - held.getOrDefault(book.id, 0L));
          if (free + delta < 0) {
            shortages.add(new Shortage(book.id, free));
            messages.add(
                "The stock of \"%s\" is %d%s, which is not enough to take %d."
                    .formatted(
                        book.title,
                        stock,
                        free < stock ? " with " + (stock - free) + " reserved" : "",
                        -delta));
          }
        });
    for (Line line : lines) {
      if (line.copy() != null && line.delta() < 0) {
        CopyStatus status = copies.statusOf(line.copy());
        if (status != CopyStatus.AVAILABLE) {
          shortages.add(new Shortage(line.book().id, 0));
          messages.add(
              "The copy %s of \"%s\" is %s."
                  .formatted(line.copy().barcode, line.book().title, status.inWords()));
        }
      }
    }
    if (!shortages.isEmpty()) {
      throw new Rejection(
          new InsufficientStock(
              String.join(" ", messages),
              shortages.get(0).bookId(),
              shortages.get(0).available(),
              shortages));
    }
  }

  /** For each book in the order of the lines, by how much they change its stock. */
  static Map<Book, Long> stockDeltas(List<Line> lines) {
    Map<Book, Long> deltas = new LinkedHashMap<>();
    lines.forEach(
        line -> deltas.merge(line.book(), line.copy() == null ? line.delta() : 0L, Long::sum));
    return deltas;
  }

  /** Checks what can be checked before anything is locked. */
  public static void check(List<StockChange> changes, String argument, InputValidator validator) {
    List<String> copyIds =
        changes.stream().map(StockChange::copyId).filter(Objects::nonNull).toList();
    if (changes.isEmpty() || changes.size() > MAX_LINES) {
      validator.violation(argument, "must have from 1 to " + MAX_LINES + " entries");
    } else if (Set.copyOf(copyIds).size() < copyIds.size()
        || changes.stream()
            .anyMatch(change -> change.copyId() != null && Math.abs(change.delta()) != 1)) {
      validator.violation(argument, "must have each copy only once");
    }
  }

  private Line lineOf(StockChange change, Book book) {
    Copy copy = change.copyId() == null ? null : copyOf(book, change.copyId());
    boolean hasOwnPrice = copy != null && copy.priceCents != null;
    Integer present = copy != null && hasOwnPrice ? copy.priceCents : book.priceCents;
    String currency = copy != null && hasOwnPrice ? copy.currency : book.currency;
    Integer amount = change.unitPriceCents() != null ? change.unitPriceCents() : present;
    return new Line(
        book,
        copy,
        change.delta(),
        amount == null
            ? null
            : new Price(
                amount,
                currency == null ? settings.defaultCurrency() : Currency.getInstance(currency)));
  }

  private static Copy copyOf(Book book, String id) {
    return Copy.<Copy>find("id = ?1 and bookId = ?2", Ids.parse(id), book.id)
        .firstResultOptional()
        .orElseThrow(() -> new Rejection(NotFound.of("copy of this book", id)));
  }
}
