package colophon.catalog.store;

import colophon.catalog.books.Book;
import colophon.catalog.fields.BookSnapshot;

/** A book, and its values and credits at the time when it was read. */
public record StoredBook(Book book, BookSnapshot snapshot) {}
