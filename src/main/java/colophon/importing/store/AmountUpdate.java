package colophon.importing.store;

import colophon.catalog.books.Book;
import colophon.catalog.fields.BookFields;
import colophon.catalog.values.Price;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.ImportField;
import colophon.platform.text.InvalidValueException;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a draft would change in price and cost. They share one currency, so a row can change it only
 * together with every amount that the book has.
 */
final class AmountUpdate {
  private final Book book;
  private final boolean seen;
  private final PendingValues pending;
  private final Currency defaultCurrency;

  AmountUpdate(WorkingBook entry, PendingValues pending, Currency defaultCurrency) {
    this.book = entry.book;
    this.seen = entry.isSeen();
    this.pending = pending;
    this.defaultCurrency = defaultCurrency;
  }

  void offer(BookDraft draft) {
    String code = draft.values().get(BookFields.CURRENCY);
    boolean hasAnAmount = book.hasAmount();
    if (draft.price() == null && draft.cost() == null) {
      if (draft.sourceId() != null && !hasAnAmount) {
        pending.offer(ImportField.CURRENCY, book.currency, code, value -> book.currency = value);
      }
      return;
    }
    Currency currency = code == null ? current() : Price.currency(code);
    boolean changesCurrency = !currency.equals(current());
    boolean keepsAnAmount =
        (book.priceCents != null && (draft.price() == null || seen))
            || (book.costCents != null && (draft.cost() == null || seen));
    if (keepsAnAmount && changesCurrency) {
      pending.refuse(
          draft.price() == null ? ImportField.COST : ImportField.PRICE,
          "The amount is in %s, but the book has another amount in %s. Price and cost must have the same currency."
              .formatted(currency, current()));
      return;
    }
    int before = pending.size();
    boolean priceFits =
        offerAmount(
            ImportField.PRICE,
            book.priceCents,
            draft.price(),
            currency,
            cents -> book.priceCents = cents);
    boolean costFits =
        offerAmount(
            ImportField.COST,
            book.costCents,
            draft.cost(),
            currency,
            cents -> book.costCents = cents);
    if (!(priceFits && costFits) && changesCurrency && hasAnAmount) {
      pending.keepFirst(before);
    }
  }

  /** False if the amount does not fit its currency. */
  private boolean offerAmount(
      ImportField field,
      @Nullable Integer cents,
      @Nullable BigDecimal amount,
      Currency currency,
      Consumer<Integer> setter) {
    if (amount == null) {
      return true;
    }
    try {
      pending.offer(
          field,
          cents == null ? null : new Price(cents, current()),
          Price.of(amount, currency),
          price -> {
            setter.accept(price.minorUnits());
            book.currency = currency.getCurrencyCode();
          });
      return true;
    } catch (InvalidValueException e) {
      pending.refuse(field, "\"%s\" %s.".formatted(amount.toPlainString(), e.reason()));
      return false;
    }
  }

  private Currency current() {
    return book.currency == null ? defaultCurrency : Price.currency(book.currency);
  }
}
