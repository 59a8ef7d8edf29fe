package colophon.catalog.store;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.authors.AuthorNames;
import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.Credits;
import colophon.catalog.books.Book;
import colophon.catalog.books.BookRows;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.index.SearchEntry;
import colophon.platform.sql.BulkInsert;
import colophon.platform.sql.Database;
import colophon.platform.sql.GivenRows;
import colophon.platform.sql.SentColumn;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the search tables in step with the books. A row of {@code book_search} holds a {@link
 * SearchEntry}, the book's renown, and the values of its facets.
 */
@Singleton
class SearchIndex {

  private record Row(Book book, SearchEntry entry) {}

  private static final List<SentColumn<Row>> COLUMNS =
      List.of(
          new SentColumn<>("book_id", "bigint", row -> row.book().id),
          new SentColumn<>("title_key", "text", row -> row.entry().titleKey()),
          new SentColumn<>("short_key", "text", row -> row.entry().shortKey()),
          new SentColumn<>("author_hash", "integer", row -> row.entry().authorHash()),
          new SentColumn<>("author_order", "text", row -> row.entry().authorOrder()),
          new SentColumn<>("words", "tsvector", row -> row.entry().vector()),
          // A trigger renews it when the number of reviews changes.
          new SentColumn<>(
              "renown",
              "bigint",
              row -> (long) requireNonNullElse(row.book().popularity, 0) + row.book().reviewCount),
          new SentColumn<>("facet_genres", "text[]", row -> row.book().genres),
          new SentColumn<>("facet_language", "text", row -> row.book().language),
          new SentColumn<>("facet_format", "text", row -> row.book().format),
          new SentColumn<>("facet_publisher", "text", row -> row.book().publisher),
          new SentColumn<>("facet_series_name", "text", row -> row.book().seriesName),
          new SentColumn<>(
              "facet_published_order", "integer", row -> row.book().keys().publishedOrder()));

  /** The fields that a row depends on, besides the credits and the searched ones. */
  private static final List<BookField<?>> ALSO_READ =
      List.of(
          BookFields.SORT_TITLE,
          BookFields.POPULARITY,
          BookFields.GENRES,
          BookFields.LANGUAGE,
          BookFields.FORMAT,
          BookFields.PUBLISHER,
          BookFields.PUBLISHED);

  private static final String NAMES = eachColumn(SentColumn::name);

  private static final String UPSERT =
      """
      insert into book_search (%1$s) select * from ?
      on conflict (book_id) do update set (%1$s) = (%2$s) where book_search is distinct from excluded
      """
          .formatted(NAMES, eachColumn(column -> "excluded." + column.name()));

  private final Database database;
  private final BulkInsert copy;
  private final Credits credits;
  private final BookRows rows;

  SearchIndex(Database database, BulkInsert copy, Credits credits, BookRows rows) {
    this.database = database;
    this.copy = copy;
    this.credits = credits;
    this.rows = rows;
  }

  static boolean isAffectedBy(BookChange change) {
    return change.after().containsKey(BookSnapshot.CREDITS)
        || BookFields.all().stream()
            .filter(change::alters)
            .anyMatch(field -> field.is(BookField.Trait.SEARCHED) || ALSO_READ.contains(field));
  }

  /** Indexes these books as they are now stored. The caller holds their row locks. */
  void refresh(List<Long> bookIds) {
    for (List<Long> ids : rows.batchesWithoutLongTexts(bookIds)) {
      refreshAll(rows.withoutLongTexts(ids, BookRows.Lock.NONE));
    }
  }

  void refreshAll(List<Book> books) {
    database.executeTogether(
        write(
            List.of(), books.stream().map(book -> new BookWrite(book, null, null, true)).toList()));
  }

  /** Copies the rows of many new books at once, and returns the statements for the rest. */
  List<Sql> write(List<BookWrite> added, List<BookWrite> changed) {
    List<Row> all = rowsOf(Stream.concat(added.stream(), changed.stream()).toList());
    int copied = added.size() > 1 ? added.size() : 0;
    copy.into(
        "book_search (" + NAMES + ")",
        all.subList(0, copied),
        row -> COLUMNS.stream().<@Nullable Object>map(column -> column.textOf(row)).toList());
    return all.isEmpty()
        ? List.of()
        : List.of(upsert(all.subList(copied, all.size())), wordInsertion(all));
  }

  private List<Row> rowsOf(List<BookWrite> writes) {
    List<Book> unread =
        writes.stream().filter(write -> write.credits() == null).map(BookWrite::book).toList();
    Iterator<List<CreditLink>> stored =
        unread.isEmpty() ? Collections.emptyIterator() : credits.linksOf(unread).iterator();
    List<List<CreditLink>> links =
        writes.stream()
            .map(write -> write.credits() != null ? write.credits() : stored.next())
            .toList();
    Map<Long, AuthorNames> names = new HashMap<>();
    Set<Long> unknown = new HashSet<>();
    for (CreditLink link : links.stream().flatMap(List::stream).toList()) {
      if (link.moreNames() != null) {
        names.put(link.authorId(), link.moreNames());
      } else {
        unknown.add(link.authorId());
      }
    }
    names.putAll(namesOf(unknown));
    return IntStream.range(0, writes.size())
        .mapToObj(
            index ->
                new Row(
                    writes.get(index).book(),
                    SearchEntry.of(writes.get(index).book(), links.get(index), names)))
        .toList();
  }

  /** Leaves out the authors who have only their name, as most do. */
  private Map<Long, AuthorNames> namesOf(Set<Long> authorIds) {
    if (authorIds.isEmpty()) {
      return Map.of();
    }
    return database
        .rows(
            Sql.of(
                """
                select * from (select id, (select custom_sort_name from author where id = wanted.id) as sort_name,
                                      array(select name from other_name where author_id = wanted.id) as others
                               from ? wanted (id) offset 0) names
                where sort_name is not null or others <> '{}'
                """,
                Sql.unnest(Sql.ids(authorIds))),
            row ->
                Map.entry(
                    row.getLong(1),
                    new AuthorNames(
                        row.getString(2), List.of((String[]) row.getArray(3).getArray()))))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static Sql upsert(List<Row> rows) {
    GivenRows<Row> given = GivenRows.of(rows);
    COLUMNS.forEach(given::column);
    return Sql.of(UPSERT, given.table());
  }

  /** Adds the rows' words to those that a typo may have meant. */
  private static Sql wordInsertion(List<Row> rows) {
    // Sorted, so that two writers wait for each other's words in the same order.
    Set<String> words =
        rows.stream()
            .flatMap(row -> row.entry().words())
            .collect(Collectors.toCollection(TreeSet::new));
    return Sql.of(
        "insert into search_word select * from ? on conflict do nothing",
        Sql.unnest(Sql.texts(words)));
  }

  private static String eachColumn(Function<SentColumn<Row>, String> text) {
    return COLUMNS.stream().map(text).collect(Collectors.joining(", "));
  }
}
