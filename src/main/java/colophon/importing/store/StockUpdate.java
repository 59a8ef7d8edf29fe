package colophon.importing.store;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookValues;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.Purpose;
import colophon.formats.files.ImportProblem;
import java.util.Objects;
import java.util.function.Consumer;

/** What a row of a delivery or a stocktake does to the stock. */
final class StockUpdate {

  private StockUpdate() {}

  /** The draft without its quantity, which must not replace the stock. */
  static BookDraft withoutQuantity(BookDraft draft) {
    BookValues values = draft.values().copy();
    values.remove(BookFields.STOCK);
    return draft.withValues(values);
  }

  /** Returns whether the stock changed. Call it before the row is noted as the book's first. */
  static boolean apply(
      BookDraft draft, WorkingBook entry, Purpose.Stock mode, Consumer<ImportProblem> problems) {
    String column = draft.origin().locations().get(ImportField.STOCK);
    Integer quantity = draft.values().get(BookFields.STOCK);
    boolean isUnreadable =
        column != null
            && draft.problems().stream().anyMatch(problem -> column.equals(problem.column()));
    // An empty cell in a delivery note means that nothing came, but a counted row stands for a
    // book.
    if (quantity == null && (isUnreadable || (column != null && mode == Purpose.Stock.ADD))) {
      return false;
    }
    if (quantity == null && column != null) {
      problems.accept(
          draft.problem(
              ImportField.STOCK, "The quantity is empty, so the row counts as one.", false));
    }
    boolean startsCount = mode == Purpose.Stock.COUNT && !entry.isSeen();
    long stock =
        (startsCount ? 0L : requireNonNullElse(entry.book.stock, 0))
            + requireNonNullElse(quantity, 1);
    if (stock > Integer.MAX_VALUE) {
      problems.accept(
          draft.problem(
              ImportField.STOCK,
              "The stock would be over " + Integer.MAX_VALUE + ", so the quantity was left out.",
              false));
      return false;
    } else if (Objects.equals(entry.book.stock, (int) stock)) {
      return false;
    }
    entry.prepareForChange();
    entry.book.stock = (int) stock;
    return true;
  }
}
