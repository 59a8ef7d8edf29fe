package colophon.catalog.store;

import colophon.catalog.books.Book;

/** A book as the store has just written it, and what that changed. */
public record SavedBook(Book book, BookChange change) {}
