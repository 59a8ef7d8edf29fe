package colophon.catalog.store;

import static java.util.stream.Collectors.joining;

import colophon.catalog.books.Book;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.platform.sql.BulkInsert;
import colophon.platform.sql.Database;
import colophon.platform.sql.SentColumn;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the rows of books. */
@Singleton
class BookTable {
  private static final List<SentColumn<Book>> DERIVED_COLUMNS =
      List.of(
          new SentColumn<>("version", "integer", book -> book.version),
          new SentColumn<>("created_at", "timestamptz", book -> book.createdAt),
          new SentColumn<>("updated_at", "timestamptz", book -> book.updatedAt),
          new SentColumn<>("sort_key", "text", book -> book.keys().sortKey()),
          new SentColumn<>("publisher_key", "text", book -> book.keys().publisherKey()),
          new SentColumn<>("series_key", "text", book -> book.keys().seriesKey()),
          new SentColumn<>("genre_keys", "text[]", book -> book.keys().genreKeys()),
          new SentColumn<>("published_order", "integer", book -> book.keys().publishedOrder()),
          new SentColumn<>("series_order", "bigint", book -> book.keys().seriesOrder()));

  private static final SentColumn<Book> ATTRIBUTE_KEYS =
      new SentColumn<>("attribute_keys", "text[]", book -> book.keys().attributeKeys());

  private static final List<SentColumn<Book>> COLUMNS = columnsOf(BookFields.all());

  private final Database database;
  private final BulkInsert copy;

  BookTable(Database database, BulkInsert copy) {
    this.database = database;
    this.copy = copy;
  }

  /** Gives each book that has none its id. */
  void insert(List<Book> books) {
    List<Book> withoutId = books.stream().filter(book -> book.id == null).toList();
    if (books.size() == 1 && withoutId.size() == 1) {
      books.get(0).persist();
      return;
    }
    if (!withoutId.isEmpty()) {
      Iterator<Long> ids =
          database
              .longs(
                  Sql.of("select nextval('node_id') from generate_series(1, ?)", withoutId.size()))
              .iterator();
      withoutId.forEach(book -> book.id = ids.next());
    }
    copy.into("book (id, " + namesOf(COLUMNS).text() + ")", books, BookTable::row);
  }

  /**
   * Of books that Panache does not manage, it writes the changed fields and what follows from them.
   */
  void update(List<SavedBook> books) {
    List<SavedBook> detached =
        books.stream().filter(saved -> !saved.book().isPersistent()).toList();
    if (detached.size() < books.size()) {
      Book.flush();
    }
    List<Long> withOtherIsbn =
        detached.stream()
            .filter(saved -> saved.change().alters(BookFields.ISBN))
            .map(saved -> saved.book().id)
            .toList();
    if (withOtherIsbn.size() > 1) {
      // The constraint is checked row by row, which would keep one book from taking another's ISBN.
      database.execute(
          Sql.of(
              "update book set isbn = null where id = any(?) and isbn is not null",
              Sql.ids(withOtherIsbn)));
    }
    write(
        detached.stream().map(SavedBook::book).toList(),
        columnsOf(
            BookFields.all().stream()
                .filter(field -> detached.stream().anyMatch(saved -> saved.change().alters(field)))
                .toList()));
  }

  /** Writes only the derived columns, of whole books that the caller has locked. */
  void updateKeys(List<Book> books) {
    write(books, Stream.concat(DERIVED_COLUMNS.stream(), Stream.of(ATTRIBUTE_KEYS)).toList());
  }

  private void write(List<Book> books, List<SentColumn<Book>> columns) {
    if (books.isEmpty()) {
      return;
    }
    List<Sql> arrays = new ArrayList<>(List.of(Sql.ids(Book.ids(books))));
    columns.forEach(column -> arrays.add(Sql.texts(books.stream().map(column::textOf).toList())));
    database.execute(
        Sql.of(
            "update book set (?) = (?) from ? given (id, ?) where book.id = given.id",
            namesOf(columns),
            Sql.of(
                columns.stream()
                    .map(column -> "cast(given." + column.name() + " as " + column.type() + ")")
                    .collect(joining(", "))),
            Sql.of("unnest(?)", Sql.join(", ", arrays)),
            namesOf(columns)));
  }

  /**
   * The keys of attributes go only with the attributes, which a book may have been read without.
   */
  private static List<SentColumn<Book>> columnsOf(List<BookField<?>> fields) {
    List<SentColumn<Book>> columns = new ArrayList<>(DERIVED_COLUMNS);
    fields.forEach(
        field -> columns.add(new SentColumn<>(field.column(), field.type().sqlType(), field::get)));
    if (fields.contains(BookFields.ATTRIBUTES)) {
      columns.add(ATTRIBUTE_KEYS);
    }
    return columns;
  }

  private static Sql namesOf(List<SentColumn<Book>> columns) {
    return Sql.of(columns.stream().map(SentColumn::name).collect(joining(", ")));
  }

  private static List<@Nullable Object> row(Book book) {
    List<@Nullable Object> values = new ArrayList<>(COLUMNS.size() + 1);
    values.add(book.id);
    COLUMNS.forEach(column -> values.add(column.textOf(book)));
    return values;
  }
}
