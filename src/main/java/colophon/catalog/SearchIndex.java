package colophon.catalog;

import colophon.sql.Copy;
import colophon.sql.Database;
import colophon.sql.Sql;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Keeps the search tables in step with the books. Call it in the transaction of the change. */
@Singleton
public class SearchIndex {
  private static final int BOOKS_AT_ONCE = 1_000;

  private final Database database;
  private final Copy copy;
  private final Credits credits;

  SearchIndex(Database database, Copy copy, Credits credits) {
    this.database = database;
    this.copy = copy;
    this.credits = credits;
  }

  /** Indexes these books as they are now stored. The caller holds their row locks. */
  public void refresh(List<Long> bookIds) {
    for (int from = 0; from < bookIds.size(); from += BOOKS_AT_ONCE) {
      List<Long> ids = bookIds.subList(from, Math.min(bookIds.size(), from + BOOKS_AT_ONCE));
      refreshAll(
          database.entities(
              Book.class, Sql.of("select * from book where id = any(?)", Sql.ids(ids))));
    }
  }

  /** Indexes a book whose credits are stored. */
  void refresh(Book book) {
    refreshAll(List.of(book));
  }

  private void refreshAll(List<Book> books) {
    List<List<Credit>> credited = credits.of(books);
    Map<Long, SearchEntry> entries = new LinkedHashMap<>();
    for (int index = 0; index < books.size(); index++) {
      Book book = books.get(index);
      entries.put(
          book.id, SearchEntry.of(book, credited.get(index).stream().map(CreditLink::of).toList()));
    }
    store(Map.of(), entries);
  }

  /** Indexes books by their ids. All words are added in one statement, and so in one order. */
  public void store(Map<Long, SearchEntry> ofNewBooks, Map<Long, SearchEntry> ofKnownBooks) {
    copy.into(
        "book_search (book_id, title_key, author_hash, words)",
        ofNewBooks.entrySet(),
        book ->
            List.of(
                book.getKey(),
                book.getValue().titleKey(),
                book.getValue().authorHash(),
                book.getValue().vector()));
    List<SearchEntry> known = List.copyOf(ofKnownBooks.values());
    database.execute(
        Sql.of(
            """
            ? on conflict (book_id) do update
            set title_key = excluded.title_key, author_hash = excluded.author_hash, words = excluded.words
            where book_search is distinct from excluded; ?
            """,
            insertion(Sql.ids(ofKnownBooks.keySet()), known),
            wordInsertion(Stream.concat(ofNewBooks.values().stream(), known.stream()).toList())));
  }

  /**
   * The statement that indexes the books whose ids are in an array. It goes with {@link
   * #wordInsertion}.
   */
  static Sql insertion(Sql bookIds, List<SearchEntry> entries) {
    return Sql.of(
        """
        insert into book_search (book_id, title_key, author_hash, words)
        select id, title_key, author_hash, cast(words as tsvector)
        from unnest(?, ?, ?, ?) entry (id, title_key, author_hash, words)
        """,
        bookIds,
        Sql.texts(entries.stream().map(SearchEntry::titleKey).toList()),
        Sql.ids(entries.stream().map(entry -> (long) entry.authorHash()).toList()),
        Sql.texts(entries.stream().map(SearchEntry::vector).toList()));
  }

  /** Adds the entries' words to those that a typo may have meant. */
  static Sql wordInsertion(List<SearchEntry> entries) {
    // Sorted, so that two writers wait for each other's words in the same order.
    SortedSet<String> words = new TreeSet<>();
    for (SearchEntry entry : entries) {
      words.addAll(entry.titleWords());
      words.addAll(entry.otherWords());
    }
    return Sql.of(
        "insert into search_word select unnest(?) on conflict do nothing", Sql.texts(words));
  }
}
