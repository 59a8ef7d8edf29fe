package colophon.catalog.index;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.Credits;
import colophon.catalog.books.Book;
import colophon.catalog.books.BookRows;
import colophon.platform.sql.Copy;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps the search tables in step with the books. Call it in the transaction of the change. */
@Singleton
public class SearchIndex {

  private static final String TARGET =
      "book_search (book_id, title_key, short_key, author_hash, author_order, words)";

  /** A book with the credits that it has, or is about to get. */
  public record CreditedBook(Book book, List<CreditLink> credits) {}

  private final Database database;
  private final Copy copy;
  private final Credits credits;
  private final BookRows rows;

  SearchIndex(Database database, Copy copy, Credits credits, BookRows rows) {
    this.database = database;
    this.copy = copy;
    this.credits = credits;
    this.rows = rows;
  }

  /** Indexes these books as they are now stored. The caller holds their row locks. */
  public void refresh(List<Long> bookIds) {
    for (List<Long> ids : rows.batchesWithoutLongTexts(bookIds)) {
      refreshAll(rows.withoutLongTexts(ids, BookRows.Lock.NONE));
    }
  }

  /** Indexes a book whose credits are stored. */
  public void refresh(Book book) {
    refreshAll(List.of(book));
  }

  void refreshAll(List<Book> books) {
    List<List<CreditLink>> links = credits.linksOf(books);
    store(
        List.of(),
        IntStream.range(0, books.size())
            .mapToObj(index -> new CreditedBook(books.get(index), links.get(index)))
            .toList());
  }

  /**
   * Indexes many books at once. All their words are added in one statement, and so in one order.
   */
  public void store(List<CreditedBook> newBooks, List<CreditedBook> knownBooks) {
    List<SearchEntry> entries =
        entriesOf(Stream.concat(newBooks.stream(), knownBooks.stream()).toList());
    copy.into(
        TARGET,
        entries.subList(0, newBooks.size()),
        entry ->
            List.of(
                entry.bookId(),
                entry.titleKey(),
                entry.shortKey(),
                entry.authorHash(),
                entry.authorOrder(),
                entry.vector()));

    database.execute(
        Sql.of(
            """
            ? on conflict (book_id) do update
            set title_key = excluded.title_key, short_key = excluded.short_key, words = excluded.words,
                author_hash = excluded.author_hash, author_order = excluded.author_order
            where book_search is distinct from excluded; ?\
            """,
            entryInsertion(entries.subList(newBooks.size(), entries.size())),
            wordInsertion(entries)));
  }

  /** The statements that index a new book. */
  public Sql insertion(CreditedBook book) {
    List<SearchEntry> entries = entriesOf(List.of(book));
    return Sql.of("?; ?", entryInsertion(entries), wordInsertion(entries));
  }

  private List<SearchEntry> entriesOf(List<CreditedBook> books) {
    Map<Long, AuthorNames> names =
        namesOf(
            books.stream()
                .flatMap(book -> book.credits().stream())
                .map(CreditLink::authorId)
                .collect(Collectors.toSet()));
    return books.stream().map(book -> SearchEntry.of(book.book(), book.credits(), names)).toList();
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

  private static Sql entryInsertion(List<SearchEntry> entries) {
    return Sql.of(
        """
        insert into ?
        select id, title_key, short_key, author_hash, author_order, cast(words as tsvector)
        from ? entry (id, title_key, short_key, author_hash, author_order, words)
        """,
        Sql.of(TARGET),
        Sql.unnest(
            Sql.ids(entries.stream().map(SearchEntry::bookId).toList()),
            Sql.texts(entries.stream().map(SearchEntry::titleKey).toList()),
            Sql.texts(entries.stream().map(SearchEntry::shortKey).toList()),
            Sql.ids(entries.stream().map(entry -> (long) entry.authorHash()).toList()),
            Sql.texts(entries.stream().map(SearchEntry::authorOrder).toList()),
            Sql.texts(entries.stream().map(SearchEntry::vector).toList())));
  }

  /** Adds the entries' words to those that a typo may have meant. */
  private static Sql wordInsertion(List<SearchEntry> entries) {
    // Sorted, so that two writers wait for each other's words in the same order.
    Set<String> words =
        entries.stream().flatMap(SearchEntry::words).collect(Collectors.toCollection(TreeSet::new));
    return Sql.of(
        "insert into search_word select * from ? on conflict do nothing",
        Sql.unnest(Sql.texts(words)));
  }
}
