package colophon.stock;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.accounts.users.Caller;
import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.editing.BulkBookEditor;
import colophon.catalog.fields.BookFields;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.results.Rejection;
import colophon.platform.api.results.StockResult;
import colophon.platform.api.results.ValidationError;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Projected;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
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
  private static final int MAX_KEY_LENGTH = 200;

  private final Books books;
  private final BulkBookEditor editor;
  private final StockReceipts receipts;
  private final Caller caller;

  StockApi(Books books, BulkBookEditor editor, StockReceipts receipts, Caller caller) {
    this.books = books;
    this.editor = editor;
    this.receipts = receipts;
    this.caller = caller;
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
      @Description(
              "A text of your own, at most 200 characters, that is different for each adjustment."
                  + " Repeating a request with the same key returns the first result and changes"
                  + " nothing. Keys are kept for seven days.")
          @Nullable String idempotencyKey) {
    InputValidator validator = InputValidator.whole();
    if (changes.isEmpty() || changes.size() > MAX_CHANGES) {
      validator.violation("changes", "must have from 1 to " + MAX_CHANGES + " entries");
    }
    validator.check("reason", () -> Text.line(reason, MAX_REASON_LENGTH));
    if (idempotencyKey != null) {
      validator.check("idempotencyKey", () -> checkKey(idempotencyKey));
    }
    validator.rejectIfInvalid();

    Supplier<StockAdjustment> adjustment =
        () -> apply(changes, Text.line(reason, MAX_REASON_LENGTH));
    return idempotencyKey == null
        ? adjustment.get()
        : receipts.once(caller.userId(), idempotencyKey, changes, adjustment);
  }

  @Description("The book as it is now. Null if it has been deleted since.")
  @Projected
  public List<@Nullable Book> book(@Source List<StockLevel> levels) {
    return books.findAll(levels.stream().map(StockLevel::bookId).toList());
  }

  /** A key is compared exactly as it was sent, so it is checked but not tidied. */
  private static void checkKey(String key) {
    if (key.isBlank() || Text.length(Text.storable(key)) > MAX_KEY_LENGTH) {
      throw new InvalidValueException("must have from 1 to " + MAX_KEY_LENGTH + " characters");
    }
  }

  private StockAdjustment apply(List<StockChange> changes, @Nullable String reason) {
    Map<String, Book> locked = books.lockAll(changes.stream().map(StockChange::bookId).toList());
    Map<Book, Long> deltas = new LinkedHashMap<>();
    changes.forEach(
        change ->
            deltas.merge(
                requireNonNull(locked.get(change.bookId())), (long) change.delta(), Long::sum));
    List<StockLevel> levels = new ArrayList<>();
    Map<Book, Integer> changed = new LinkedHashMap<>();
    deltas.forEach(
        (book, delta) -> {
          int stock = stockAfter(book, delta);
          if (delta != 0) {
            changed.put(book, stock);
          }
          levels.add(new StockLevel(book.id, stock));
        });
    editor.set(BookFields.STOCK, changed, reason);
    return new StockAdjustment(levels);
  }

  private static int stockAfter(Book book, long delta) {
    int available = requireNonNullElse(book.stock, 0);
    if (available + delta < 0) {
      throw new Rejection(
          new InsufficientStock(
              "The stock of book %d is %d, which is not enough to take %d."
                  .formatted(book.id, available, -delta),
              book.id,
              available));
    } else if (available + delta > Integer.MAX_VALUE) {
      throw new Rejection(
          ValidationError.of(
              "changes",
              "The stock of book " + book.id + " would be over " + Integer.MAX_VALUE + "."));
    }
    return (int) (available + delta);
  }
}
