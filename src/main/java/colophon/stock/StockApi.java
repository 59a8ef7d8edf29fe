package colophon.stock;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.fields.BookFields;
import colophon.catalog.store.BookStore;
import colophon.catalog.store.BookWrite;
import colophon.catalog.store.Cause;
import colophon.platform.api.mutations.IdempotencyKeys;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.results.Rejection;
import colophon.platform.api.results.StockResult;
import colophon.platform.api.results.ValidationError;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Projected;
import colophon.platform.text.Text;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
@RolesAllowed(Roles.EDITOR)
public class StockApi {

  private static final int MAX_CHANGES = 100;
  private static final int MAX_REASON_LENGTH = 300;

  private final Books books;
  private final BookStore store;
  private final IdempotencyKeys keys;

  StockApi(Books books, BookStore store, IdempotencyKeys keys) {
    this.books = books;
    this.store = store;
    this.keys = keys;
  }

  @Mutation
  @TransactionalMutation
  @NonNull
  @Description(
      "Adds copies to the stock of books, or takes copies from it. Either all changes are applied"
          + " or none, and no stock falls below zero. An unknown stock counts as zero. Requires the"
          + " EDITOR role.")
  public StockResult adjustStock(
      @NonNull @Description("From 1 to 100 changes. Several changes of one book are added up.")
          List<@NonNull StockChange> changes,
      @Description("A note for the books' history, at most 300 characters.")
          @Nullable String reason,
      @Description(IdempotencyKeys.DESCRIPTION) @Nullable String idempotencyKey) {
    InputValidator validator = InputValidator.whole();
    if (changes.isEmpty() || changes.size() > MAX_CHANGES) {
      validator.violation("changes", "must have from 1 to " + MAX_CHANGES + " entries");
    }
    validator.check("reason", () -> Text.line(reason, MAX_REASON_LENGTH));
    validator.rejectIfInvalid();
    return keys.once(
        idempotencyKey,
        requestOf(changes),
        StockAdjustment.class,
        () -> apply(changes, Text.line(reason, MAX_REASON_LENGTH)));
  }

  @Description("The book as it is now. Null if it has been deleted since.")
  @Projected
  public List<@Nullable Book> book(@Source List<StockLevel> levels) {
    return books.findAll(levels.stream().map(StockLevel::bookId).toList());
  }

  /** Stored keys hold a digest of this form, so it must stay the same. */
  private static String requestOf(List<StockChange> changes) {
    return changes.stream()
        .map(change -> Ids.parse(change.bookId()) + ":" + change.delta())
        .collect(Collectors.joining(" "));
  }

  private StockAdjustment apply(List<StockChange> changes, @Nullable String reason) {
    Map<String, Book> locked = books.lockAll(changes.stream().map(StockChange::bookId).toList());
    Map<Book, Long> deltas = new LinkedHashMap<>();
    changes.forEach(
        change ->
            deltas.merge(
                requireNonNull(locked.get(change.bookId())), (long) change.delta(), Long::sum));
    List<StockLevel> levels = new ArrayList<>();
    List<BookWrite> changed = new ArrayList<>();
    deltas.forEach(
        (book, delta) -> {
          int stock = stockAfter(book, delta);
          if (delta != 0) {
            changed.add(BookWrite.setting(book, BookFields.STOCK, stock));
          }
          levels.add(new StockLevel(book.id, stock));
        });
    store.save(changed, Cause.of(Cause.Kind.CHANGE, reason));
    return new StockAdjustment(levels);
  }

  private static int stockAfter(Book book, long delta) {
    int available = requireNonNullElse(book.stock, 0);
    if (available + delta < 0) {
      throw new Rejection(
          new InsufficientStock(
              "The stock of \"%s\" is %d, which is not enough to take %d."
                  .formatted(book.title, available, -delta),
              book.id,
              available));
    } else if (available + delta > Integer.MAX_VALUE) {
      throw new Rejection(
          ValidationError.of(
              "changes",
              "The stock of \"" + book.title + "\" would be over " + Integer.MAX_VALUE + "."));
    }
    return (int) (available + delta);
  }
}
