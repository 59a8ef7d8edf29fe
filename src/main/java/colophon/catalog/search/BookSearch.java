package colophon.catalog.search;

import colophon.api.Page;
import colophon.server.ClientException;
import colophon.sql.Database;
import colophon.sql.Sql;
import jakarta.inject.Singleton;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Searches in steps from strict to loose, and stops once the page is full: the exact title, whole
 * words, a title with one slip, prefixes, and only if all that finds nothing, misspelt words.
 */
@Singleton
class BookSearch {
  /** Each step ranks at most this many matches, which bounds the work for a common word. */
  private static final int MAX_MATCHES = 1_000;

  /** A longer title has enough other words to be found by. */
  private static final int MAX_GUESSED_LENGTH = 32;

  private final Database database;

  BookSearch(Database database) {
    this.database = database;
  }

  List<Long> find(SearchTerm term, Sql filter, Page page) {
    long wanted = (long) page.offset() + page.limit();
    if (wanted > MAX_MATCHES) {
      throw ClientException.badInput(
          "search reaches the first "
              + MAX_MATCHES
              + " matches, but offset and limit ask for "
              + wanted
              + ". Narrow the term or the filter.");
    }
    Hits hits = new Hits(term, (int) wanted);
    hits.add(() -> Sql.of("title_key = ? and ?", term.titleKey(), filter));
    boolean exactTitle = !hits.ids.isEmpty();

    // ":" is the character after "9".
    Sql scope =
        term.isbnStart() == null
            ? filter
            : Sql.of(
                "isbn >= ? and isbn < ? and ?", term.isbnStart(), term.isbnStart() + ":", filter);
    if (!term.words().isEmpty()) {
      hits.add(() -> matching(allOf(term, word -> word), scope));
      if (!exactTitle && term.titleKey().length() <= MAX_GUESSED_LENGTH) {
        hits.add(
            () ->
                Sql.of(
                    "title_key = any(?) and ?", Sql.texts(Typos.likely(term.titleKey())), scope));
      }
      hits.add(() -> matching(allOf(term, word -> word + ":*"), scope));
      if (hits.ids.isEmpty()) {
        hits.add(() -> matching(allOf(term, withCorrections(term)), scope));
      }
    } else if (term.isbnStart() != null) {
      hits.add(() -> scope);
    }
    return hits.ids.stream().skip(page.offset()).limit(page.limit()).toList();
  }

  private static Sql matching(String query, Sql scope) {
    return Sql.of("words @@ cast(? as tsquery) and ?", query, scope);
  }

  /** A {@code tsquery}. Words hold only letters and digits, so none needs quoting. */
  private static String allOf(SearchTerm term, UnaryOperator<String> pattern) {
    return term.words().stream().map(pattern).collect(Collectors.joining(" & "));
  }

  /** For each word: itself as a prefix, or any indexed word that is one slip away. */
  private UnaryOperator<String> withCorrections(SearchTerm term) {
    // Alone, a very short word is one slip away from too many others.
    int shortest = term.words().size() > 1 ? 2 : 4;
    Map<String, Set<String>> guesses =
        term.words().stream()
            .filter(word -> word.length() >= shortest && word.length() <= MAX_GUESSED_LENGTH)
            .collect(Collectors.toMap(word -> word, Typos::possible));
    List<String> known =
        database.rows(
            Sql.of(
                "select word from search_word where word = any(?)",
                Sql.texts(guesses.values().stream().flatMap(Set::stream).toList())),
            row -> row.getString(1));
    return word ->
        Stream.concat(
                Stream.of(word + ":*"),
                known.stream().filter(guesses.getOrDefault(word, Set.of())::contains))
            .collect(Collectors.joining(" | ", "(", ")"));
  }

  /** The ids found so far, best first. */
  private final class Hits {
    final Set<Long> ids = new LinkedHashSet<>();
    private final SearchTerm term;
    private final int wanted;

    Hits(SearchTerm term, int wanted) {
      this.term = term;
      this.wanted = wanted;
    }

    /**
     * Within a step: the title as typed, then all the words in the title, then the shortest title.
     */
    void add(Supplier<Sql> condition) {
      if (ids.size() < wanted) {
        ids.addAll(
            database.longs(
                Sql.of(
                    """
                    select id from (select book.id, title, title_key, words
                                    from book_search join book on book.id = book_id where ? limit ?) match
                    order by title = ? desc, lower(title) = lower(?) desc, words @@ cast(? as tsquery) desc,
                             length(title_key), id
                    limit ?
                    """,
                    condition.get(),
                    MAX_MATCHES,
                    term.text(),
                    term.text(),
                    term.words().isEmpty() ? null : allOf(term, word -> word + ":*A"),
                    wanted)));
      }
    }
  }
}
