package colophon.search.ranking;

import colophon.catalog.index.SearchWords;
import colophon.catalog.values.Identifier;
import colophon.platform.sql.Sql;
import colophon.platform.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The ways in which one term can match, from strict to loose. */
record Steps(SearchTerm term, WordFrequencies frequencies) {
  /** A book whose title is the term and a subtitle counts as this many times more popular. */
  private static final int MAIN_TITLE_WEIGHT = 10;

  private static final Sql BY_POPULARITY = Sql.of("renown desc");

  /** The title, a SKU, the short title, whole words, a title with one slip, and similar words. */
  Matching asTyped() {
    Step exactTitle = exactTitle();
    Step sku = sku();
    if (term.words().isEmpty()) {
      List<Step> steps =
          term.isbnStart() == null
              ? List.of(exactTitle, sku)
              : List.of(exactTitle, sku, Step.byKey(hasIsbn(term.isbnStart()), BY_POPULARITY));
      return new Matching(steps, steps, () -> steps);
    }
    Step shortTitle = shortTitle();
    Sql rank = bestMatch();
    Step nearTitle = withIsbn(nearTitle(rank));
    WordQueries words = new WordQueries(term, frequencies, rank);
    Step whole = withIsbn(words.whole());
    Step similar = withIsbn(words.similar());
    return new Matching(
        List.of(exactTitle, sku, shortTitle, whole, nearTitle, similar),
        List.of(exactTitle, sku, shortTitle, whole, similar),
        // Most matches meet the first condition, which saves testing the others.
        () -> List.of(withIsbn(words.wholeOrSimilar()), exactTitle, sku, shortTitle, nearTitle));
  }

  /** The books that have some of the words only in their genres or publisher. */
  Step subjects() {
    return term.words().isEmpty()
        ? Step.NONE
        : withIsbn(new WordQueries(term, frequencies, BY_POPULARITY).subjects());
  }

  /** For a term that has words. */
  Matching misspelt() {
    return new Matching(List.of(withIsbn(words().misspelt())));
  }

  /** One step for each selection of the term's words. */
  Matching withOnly(List<List<String>> selections) {
    return new Matching(
        selections.stream().map(selection -> withIsbn(words().only(selection))).toList());
  }

  WordQueries words() {
    return new WordQueries(term, frequencies, bestMatch());
  }

  /** The title as typed comes first, then the same in another case. */
  private Step exactTitle() {
    return Step.byKey(
        hasExactTitle(),
        Sql.of(
            "(select case when title = ? then 0 when lower(title) = lower(?) then 1 else 2 end from"
                + " book where id = book_id)",
            term.text(),
            term.text()));
  }

  /** The key of "C++" is that of "C", so a title with a symbol is left to the short key. */
  private Sql hasExactTitle() {
    boolean hasSymbol = !SearchWords.of(term.text()).equals(Words.of(term.text()));
    return Sql.of("title_key = (select ?)", hasSymbol || term.endsWithAnd() ? "" : term.titleKey());
  }

  /** An article may be left out, but one that is typed must be the book's. */
  private Step shortTitle() {
    if (term.endsWithAnd()) {
      return Step.NONE;
    }
    return Step.byKey(
        Sql.of(
            "(short_key = (select ?) or short_key = (select ?) and starts_with(title_key, ?))",
            SearchWords.key(term.words()),
            term.keyWithoutArticle(),
            term.words().get(0)),
        BY_POPULARITY);
  }

  /** A SKU, or the barcode of a copy. */
  private Step sku() {
    List<String> spellings =
        Stream.of(
                term.text(),
                term.text().toUpperCase(Locale.ROOT),
                term.text().toLowerCase(Locale.ROOT))
            .map(sku -> new Identifier(Identifier.SKU, sku).toString())
            .toList();
    return Step.byKey(
        Sql.of(
            """
            book_id = any(array(select book_id from book_identifier where ? union all
                                select book_id from copy where barcode = ?))\
            """,
            Sql.of("identifier in (?, ?, ?)", spellings.toArray()),
            term.text()),
        BY_POPULARITY);
  }

  /** The guesses travel as one text, which costs next to nothing unless this step is reached. */
  private Step nearTitle(Sql rank) {
    return Step.byKey(
        Sql.of(
            "title_key = any(cast((select string_to_array(?, chr(10)) where (select min(book_id +"
                + " 0) from book_search where ?) is null) as text[]))",
            String.join("\n", Typos.likely(term.titleKey())),
            hasExactTitle()),
        rank);
  }

  /**
   * Orders by how much of the term one title or name explains. All of it is explained by an
   * author's name, or by a title that starts with it. A part is explained by a title within it, as
   * in "dune herbert". Among the rest, the books with every word in the title come first.
   */
  private Sql bestMatch() {
    Sql runs = Sql.texts(term.runs());
    return Sql.of(
        """
        ?case when ? or ? then ?
             when title_key = any(cast((select ?) as text[])) then length(title_key)
             when rtrim(short_key, ':') = any(cast((select ?) as text[])) then length(rtrim(short_key, ':'))
             when ? then 0 else -1 end desc,
        (renown + 1) * case when short_key in (?, ?) then ? else 1 end desc\
        """,
        WordQueries.isUnfinished(term) ? literalStartFirst() : Sql.of(""),
        WordQueries.allWithWeight(term, "B"),
        titleStartsWithTerm(),
        Integer.MAX_VALUE,
        runs,
        runs,
        WordQueries.allWithWeight(term, "A"),
        SearchWords.key(term.words()) + ":",
        term.keyWithoutArticle() + ":",
        MAIN_TITLE_WEIGHT);
  }

  private Sql literalStartFirst() {
    return Sql.of(
        "(select starts_with(lower(title), lower(?)) from book where id = book_id) desc, ",
        term.text());
  }

  private Sql titleStartsWithTerm() {
    return Sql.of(
        "(starts_with(title_key, ?) or starts_with(short_key, ?))",
        term.titleKey(),
        SearchWords.key(term.words()));
  }

  private Step withIsbn(Step step) {
    return term.isbnStart() == null ? step : step.within(hasIsbn(term.isbnStart()));
  }

  /** The main ISBN or a further one starts with these digits. ":" is the character after "9". */
  private static Sql hasIsbn(String start) {
    String further = new Identifier(Identifier.ISBN, start).toString();
    return Sql.of(
        """
        book_id = any(array(select id from book where isbn >= ? and isbn < ? union all
                            select book_id from book_identifier where identifier >= ? and identifier < ?))\
        """,
        start,
        start + ":",
        further,
        further + ":");
  }
}
