package colophon.transfer.store;

import colophon.catalog.Book;
import colophon.transfer.drafts.BookDraft;
import colophon.transfer.drafts.Field;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a draft would change in a book. */
final class Changes {
  private final Entry entry;
  private final Edits edits;

  Changes(BookDraft draft, Entry entry, Currency defaultCurrency) {
    this.entry = entry;
    this.edits = new Edits(entry.seen);
    Book given = draft.values();
    Book book = entry.book;
    edits.offer(Field.TITLE, book.title, given.title, value -> book.title = value);
    edits.offer(Field.SUBTITLE, book.subtitle, given.subtitle, value -> book.subtitle = value);
    edits.offer(
        Field.TITLE,
        book.customSortTitle,
        given.customSortTitle,
        value -> book.customSortTitle = value);
    edits.offer(Field.ISBN, book.isbn, given.isbn, value -> book.isbn = value);
    edits.offer(Field.PUBLISHER, book.publisher, given.publisher, value -> book.publisher = value);
    edits.offer(Field.PAGES, book.pages, given.pages, value -> book.pages = value);
    edits.offer(
        Field.GENRES, orNull(book.genres), orNull(given.genres), value -> book.genres = value);
    edits.offer(
        Field.DESCRIPTION, book.description, given.description, value -> book.description = value);
    edits.offer(Field.COVER_URL, book.coverUrl, given.coverUrl, value -> book.coverUrl = value);
    edits.offer(Field.STOCK, book.stock, given.stock, value -> book.stock = value);
    if (!isPartOf(given.published, book.published)) {
      edits.offer(
          Field.PUBLISHED, book.published, given.published, value -> book.published = value);
    }
    if (!isPartOf(given.language, book.language)) {
      edits.offer(Field.LANGUAGE, book.language, given.language, value -> book.language = value);
    }
    offerSeries(given, book);
    edits.offer(
        Field.AUTHORS,
        orNull(entry.credits),
        orNull(entry.creditsWith(draft.credits())),
        credits -> {
          entry.credits = credits;
          entry.creditsChanged = true;
        });
    new AmountChanges(entry, edits, defaultCurrency).offer(draft);
  }

  boolean isEmpty() {
    return edits.isEmpty();
  }

  /** Why a value of the draft is left out. */
  Map<Field, String> refusals() {
    return edits.refusals();
  }

  void apply() {
    edits.apply();
    entry.changed |= !isEmpty();
    entry.seen = true;
  }

  /** Whether a date or language says no more than another: "1983" of "1983-04", "en" of "en-GB". */
  static boolean isPartOf(@Nullable String value, @Nullable String fuller) {
    return value != null && fuller != null && (fuller + "-").startsWith(value + "-");
  }

  private void offerSeries(Book given, Book book) {
    edits.offer(Field.SERIES, book.seriesName, given.seriesName, value -> book.seriesName = value);
    if (!edits.refusals().containsKey(Field.SERIES)) {
      edits.offer(
          Field.SERIES_POSITION,
          book.seriesPosition,
          given.seriesPosition,
          value -> book.seriesPosition = value);
    }
  }

  private static <T> @Nullable List<T> orNull(List<T> items) {
    return items.isEmpty() ? null : items;
  }
}
