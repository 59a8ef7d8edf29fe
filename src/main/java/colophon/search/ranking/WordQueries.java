package colophon.search.ranking;

import colophon.catalog.index.SearchEntry;
import colophon.platform.sql.Sql;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The steps that match by words, for a term with at least one. Words hold only letters and digits,
 * so none needs quoting in a {@code tsquery}. An anchor is a word that is neither a filler nor an
 * initial, and so narrows a search well.
 */
final class WordQueries {
  /** Beside other words these are taken as complete: as prefixes they match most of a catalogue. */
  private static final Set<String> FILLERS = Set.of("the", "and", "by", "of", "in", "to");

  /** A book need not have these, as in "emma by austen" or when its title has "&". */
  private static final Set<String> OPTIONAL = Set.of("and", "by");

  /** From here on come the scripts in which one character may be a whole word. */
  private static final char FIRST_SYLLABIC = '\u0E00';

  private static final int SHORTEST_HALF = 2;

  private final SearchTerm term;
  private final WordFrequencies frequencies;
  private final Sql rank;
  private final List<String> words;
  private final List<String> anchors;

  WordQueries(SearchTerm term, WordFrequencies frequencies, Sql rank) {
    this.term = term;
    this.frequencies = frequencies;
    this.rank = rank;
    this.words = required(term);
    this.anchors = words.stream().filter(WordQueries::isAnchor).toList();
  }

  /** Whether every word of the term begins a word of this weight. */
  static Sql allWithWeight(SearchTerm term, String weight) {
    return Sql.of("ts_match_vq(words, (select ?))", allOf(required(term), ":*" + weight));
  }

  /**
   * Whether the term ends like "war and" or "queen of", and so is probably the start of a title.
   */
  static boolean isUnfinished(SearchTerm term) {
    List<String> words = term.words();
    return term.endsWithAnd()
        || (words.size() > 1 && FILLERS.contains(words.get(words.size() - 1)));
  }

  List<String> anchors() {
    return anchors;
  }

  Step whole() {
    // Two anchors leave so few books that it is cheaper to check those for the common words.
    List<String> checked = anchors.size() > 1 ? where(word -> !isAnchor(word)) : List.of();
    return step(
        allOf(where(word -> !checked.contains(word)), ""),
        checked,
        share(words, frequencies::shareOf));
  }

  /** Matches the books that have these of the words. */
  Step only(List<String> selection) {
    return step(allOf(selection, ""), List.of(), share(selection, frequencies::shareOf));
  }

  /** Each word is among the book's usual words or its subjects, and at least one is a subject. */
  Step subjects() {
    List<String> named = anchors.isEmpty() ? words : anchors;
    String anySubject =
        String.join(" | ", named.stream().flatMap(word -> asSubject(word).stream()).toList());
    String query =
        words.stream()
            .map(word -> "(" + word + " | " + String.join(" | ", asSubject(word)) + ")")
            .collect(Collectors.joining(" & ", "(" + anySubject + ") & ", ""));
    ToDoubleFunction<String> subjectShare =
        word -> asSubject(word).stream().mapToDouble(frequencies::shareOf).sum();
    double share =
        Math.min(
            named.stream().mapToDouble(subjectShare).sum(),
            share(
                words,
                word -> Math.min(1, frequencies.shareOf(word) + subjectShare.applyAsDouble(word))));
    return step(Sql.of("cast(? as tsquery)", query), List.of(), share);
  }

  /** The word as the index has it for a subject, in the English singular and plural. */
  private static List<String> asSubject(String word) {
    String other =
        word.endsWith("ies")
            ? word.replaceFirst("ies$", "y")
            : word.endsWith("y") ? word.replaceFirst("y$", "ies") : word;
    String withOrWithoutS =
        word.length() > 1 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word + "s";
    return Stream.of(word, other, withOrWithoutS)
        .distinct()
        .map(form -> SearchEntry.SUBJECT + form)
        .toList();
  }

  /** Each word as it is, as a prefix, in another grammatical form or in another spelling. */
  Step wholeOrSimilar() {
    return similarStep(eachOrSimilar());
  }

  /** Like {@link #wholeOrSimilar}, but it may leave out the books that {@link #whole} finds. */
  Step similar() {
    List<String> checked = checkedLoosely();
    if (checked.stream().anyMatch(WordQueries::isInitial)) {
      return wholeOrSimilar();
    }
    // Where no word has a similar one, nothing new can match. The comparison is of text, because
    // as a tsquery a prefix equals the whole word.
    return similarStep(
        Sql.of(
            "cast(nullif(cast(? as text), cast(? as text)) as tsquery)",
            eachOrSimilar(),
            allOf(where(word -> !checked.contains(word)), "")));
  }

  private Sql eachOrSimilar() {
    return eachOf(checkedLoosely(), word -> wordsLike(word, term.otherSpellings(word)));
  }

  private Step similarStep(Sql query) {
    return looseStep(query, checkedLoosely(), word -> frequencies.shareOf(word, Set.of()));
  }

  /** Like {@link #similar}, but each word may also have one typo, or be two words run together. */
  Step misspelt() {
    List<String> checked = checkedLoosely();
    Sql query =
        eachOf(
            checked,
            word ->
                Sql.of("(? || cast(? as tsquery))", wordsLike(word, guesses(word)), splits(word)));
    return looseStep(query, checked, word -> frequencies.shareOf(word, guesses(word)));
  }

  private Set<String> guesses(String word) {
    Set<String> guesses = term.otherSpellings(word);
    // Alone, a very short word is one slip away from too many others.
    if (word.length() >= (words.size() > 1 ? 2 : 4)) {
      guesses.addAll(Typos.possible(word));
    }
    return guesses;
  }

  /** The word, or both halves of it wherever it is cut. */
  private static String splits(String word) {
    StringBuilder query = new StringBuilder(word);
    for (int at = SHORTEST_HALF; at <= word.length() - SHORTEST_HALF; at++) {
      if (!Character.isLowSurrogate(word.charAt(at)) && !Character.isDigit(word.charAt(at))) {
        query.append(" | ").append(word, 0, at).append(" & ").append(word, at, word.length());
      }
    }
    return query.toString();
  }

  /** A letter begins too many words to be looked up, and two anchors leave few books to check. */
  private List<String> checkedLoosely() {
    return where(
        word -> isInitial(word) ? !anchors.isEmpty() : !isAnchor(word) && anchors.size() > 1);
  }

  private Sql eachOf(List<String> checked, Function<String, Sql> query) {
    return Sql.join(
        " && ",
        where(word -> !checked.contains(word)).stream()
            .map(
                word ->
                    words.size() > 1 && FILLERS.contains(word)
                        ? allOf(List.of(word), "")
                        : query.apply(word))
            .toList());
  }

  private Step looseStep(Sql query, List<String> checked, ToDoubleFunction<String> shareOfWord) {
    return step(
        query,
        checked.stream().map(word -> isInitial(word) ? word + ":*" : word).toList(),
        share(words, shareOfWord));
  }

  /**
   * The index is asked for the query, and its finds are checked for the other words. As a subquery,
   * a query is worked out once and only if needed, and one plan serves all terms.
   */
  private Step step(Sql query, List<String> checked, double share) {
    Sql rest =
        checked.isEmpty()
            ? Sql.of("")
            : Sql.of(" and ts_match_vq(words, (select ?))", allOf(checked, ""));
    return new Step(
        Sql.of("words @@ (select ?)?", query, rest),
        Sql.of("ts_match_vq(words, (select ?))?", query, rest),
        share,
        rank);
  }

  private List<String> where(Predicate<String> wanted) {
    return words.stream().filter(wanted).toList();
  }

  private static List<String> required(SearchTerm term) {
    boolean hasAnchor = term.words().stream().anyMatch(WordQueries::isAnchor);
    return term.words().stream()
        .filter(word -> !hasAnchor || !OPTIONAL.contains(word))
        .distinct()
        .toList();
  }

  /** Takes words as independent, except for fillers, which tend to come together: "of the". */
  private static double share(List<String> words, ToDoubleFunction<String> shareOfWord) {
    double fillers = 1;
    double others = 1;
    for (String word : words) {
      if (FILLERS.contains(word)) {
        fillers = Math.min(fillers, shareOfWord.applyAsDouble(word));
      } else {
        others *= shareOfWord.applyAsDouble(word);
      }
    }
    return fillers * others;
  }

  private static boolean isAnchor(String word) {
    return !isInitial(word) && !FILLERS.contains(word);
  }

  private static boolean isInitial(String word) {
    return word.length() == 1 && word.charAt(0) < FIRST_SYLLABIC;
  }

  private static Sql wordsLike(String word, Set<String> guesses) {
    return Sql.of("words_like(?, ?)", word, Sql.texts(guesses));
  }

  private static Sql allOf(List<String> words, String suffix) {
    return Sql.of(
        "cast(? as tsquery)",
        words.stream().map(word -> word + suffix).collect(Collectors.joining(" & ")));
  }
}
