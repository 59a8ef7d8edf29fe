package colophon.catalog.store;

import colophon.catalog.books.Book;

/**
 * A book as the store has just written it, and what that changed.
 *
 * @param hasArrived whether it is new, or is back from the trash or a merge
 */
public record SavedBook(Book book, BookChange change, boolean hasArrived) {}
