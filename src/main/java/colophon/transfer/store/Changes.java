package colophon.transfer.store;

import colophon.catalog.Book;
import colophon.catalog.Price;
import colophon.text.InvalidValueException;
import colophon.transfer.drafts.BookDraft;
import colophon.transfer.drafts.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a draft would change in a book. An empty cell changes nothing. A second row about one book
 * only fills gaps: if it could overwrite the first, the two would undo each other in every import.
 */
final class Changes {
  private final Entry entry;
  private final List<Runnable> steps = new ArrayList<>();
  private final Map<Field, String> refusals = new EnumMap<>(Field.class);

  Changes(BookDraft draft, Entry entry, Currency defaultCurrency) {
    this.entry = entry;
    Book given = draft.values();
    Book book = entry.book;
    offer(Field.TITLE, book.title, given.title, value -> book.title = value);
    offer(Field.SUBTITLE, book.subtitle, given.subtitle, value -> book.subtitle = value);
    offer(
        Field.TITLE,
        book.customSortTitle,
        given.customSortTitle,
        value -> book.customSortTitle = value);
    offer(Field.ISBN, book.isbn, given.isbn, value -> book.isbn = value);
    offer(Field.PUBLISHER, book.publisher, given.publisher, value -> book.publisher = value);
    offer(Field.PAGES, book.pages, given.pages, value -> book.pages = value);
    offer(Field.GENRES, orNull(book.genres), orNull(given.genres), value -> book.genres = value);
    offer(Field.DESCRIPTION, book.description, given.description, v -> book.description = v);
    offer(Field.COVER_URL, book.coverUrl, given.coverUrl, value -> book.coverUrl = value);
    offer(Field.STOCK, book.stock, given.stock, value -> book.stock = value);
    if (!isPartOf(given.published, book.published)) {
      offer(Field.PUBLISHED, book.published, given.published, value -> book.published = value);
    }
    if (!isPartOf(given.language, book.language)) {
      offer(Field.LANGUAGE, book.language, given.language, value -> book.language = value);
    }
    offerSeries(given, book);
    offer(
        Field.AUTHORS,
        orNull(entry.credits),
        orNull(entry.creditsWith(draft.credits())),
        credits -> {
          entry.credits = credits;
          entry.creditsChanged = true;
        });
    offerAmounts(draft, defaultCurrency);
  }

  boolean isEmpty() {
    return steps.isEmpty();
  }

  /** Why a value of the draft is left out. */
  Map<Field, String> refusals() {
    return refusals;
  }

  void apply() {
    steps.forEach(Runnable::run);
    entry.changed |= !isEmpty();
    entry.seen = true;
  }

  /** Whether a date or language says no more than another: "1983" of "1983-04", "en" of "en-GB". */
  static boolean isPartOf(@Nullable String value, @Nullable String fuller) {
    return value != null && fuller != null && (fuller + "-").startsWith(value + "-");
  }

  private void offerSeries(Book given, Book book) {
    offer(Field.SERIES, book.seriesName, given.seriesName, value -> book.seriesName = value);
    if (!refusals.containsKey(Field.SERIES)) {
      offer(
          Field.SERIES_POSITION,
          book.seriesPosition,
          given.seriesPosition,
          value -> book.seriesPosition = value);
    }
  }

  /**
   * Price and cost share one currency, so a row can change it only together with every amount that
   * the book has.
   */
  private void offerAmounts(BookDraft draft, Currency defaultCurrency) {
    Book book = entry.book;
    String code = draft.values().currency;
    if (draft.price() == null && draft.cost() == null) {
      if (draft.sourceId() != null && book.priceCents == null && book.costCents == null) {
        offer(Field.CURRENCY, book.currency, code, value -> book.currency = value);
      }
      return;
    }
    Currency current = book.currency == null ? defaultCurrency : Price.currency(book.currency);
    Currency currency = code == null ? current : Price.currency(code);
    boolean keepsAnAmount =
        (book.priceCents != null && (draft.price() == null || entry.seen))
            || (book.costCents != null && (draft.cost() == null || entry.seen));
    if (keepsAnAmount && !currency.equals(current)) {
      refusals.put(
          draft.price() == null ? Field.COST : Field.PRICE,
          "The amount is in %s, but the book keeps one in %s.".formatted(currency, current));
      return;
    }
    int stepsBefore = steps.size();
    boolean good =
        offerAmount(
            Field.PRICE,
            book.priceCents,
            current,
            draft.price(),
            currency,
            cents -> book.priceCents = cents);
    good =
        offerAmount(
                Field.COST,
                book.costCents,
                current,
                draft.cost(),
                currency,
                cents -> book.costCents = cents)
            && good;
    if (!good && !currency.equals(current) && (book.priceCents != null || book.costCents != null)) {
      steps.subList(stepsBefore, steps.size()).clear();
    }
  }

  /** False if the amount does not fit its currency. */
  private boolean offerAmount(
      Field field,
      @Nullable Integer cents,
      Currency current,
      @Nullable BigDecimal amount,
      Currency currency,
      Consumer<Integer> setter) {
    if (amount == null) {
      return true;
    }
    try {
      offer(
          field,
          cents == null ? null : new Price(cents, current),
          Price.of(amount, currency),
          price -> {
            setter.accept(price.minorUnits());
            entry.book.currency = currency.getCurrencyCode();
          });
      return true;
    } catch (InvalidValueException e) {
      refusals.put(field, "\"%s\" %s.".formatted(amount.toPlainString(), e.reason()));
      return false;
    }
  }

  private <T> void offer(Field field, @Nullable T current, @Nullable T given, Consumer<T> setter) {
    if (given == null || given.equals(current)) {
      return;
    }
    if (entry.seen && current != null) {
      refusals.put(field, "An earlier row is about the same book, so its other value was kept.");
    } else {
      steps.add(() -> setter.accept(given));
    }
  }

  private static <T> @Nullable List<T> orNull(List<T> items) {
    return items.isEmpty() ? null : items;
  }
}
