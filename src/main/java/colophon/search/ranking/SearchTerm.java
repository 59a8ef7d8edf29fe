package colophon.search.ranking;

import colophon.catalog.index.SearchWords;
import colophon.catalog.values.Isbn;
import colophon.catalog.values.SortTitles;
import colophon.platform.errors.ClientException;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What someone typed, taken apart.
 *
 * @param words the words beside any ISBN, in their order
 * @param isbnStart a whole ISBN or the start of one, in the 13-digit form
 */
public record SearchTerm(String text, List<String> words, @Nullable String isbnStart) {
  private static final int MAX_LENGTH = 1_000;

  /** More words than this only repeat what the first ones say. */
  private static final int MAX_WORDS = 16;

  private static final Pattern ISBN =
      Pattern.compile(
          "(?i)(?<![0-9])(?:isbn(?:-1[03])?:? ?)?(?:(?:[0-9][\\p{Pd} .]{0,3}){3})?(?:[0-9][\\p{Pd}"
              + " .]{0,3}){9}[0-9x](?![0-9])");
  private static final Pattern ISBN_START =
      Pattern.compile("(?i)(?:isbn:? ?)?\\b(97[89](?:-?[0-9]){2,9}|[0-9]{7,9})\\b-?");

  private static final Pattern LAST_AND = Pattern.compile("(?i) (?:and|&)$");

  public static SearchTerm parse(String raw) {
    if (Text.length(raw) > MAX_LENGTH) {
      throw ClientException.badInput(
          "term must be at most "
              + MAX_LENGTH
              + " characters long, but has "
              + Text.length(raw)
              + ".");
    }
    String text = Text.collapseSpaces(raw);
    Matcher whole = ISBN.matcher(text);
    for (int from = 0; whole.find(from); from = whole.start() + 1) {
      Optional<Isbn> isbn =
          Isbn.tryParse(
              whole.group().replaceFirst("(?i)^isbn(?:-1[03])?", "").replaceAll("[^0-9xX]", ""));
      if (isbn.isPresent()) {
        return withIsbn(text, whole, isbn.get().digits13());
      }
    }
    Matcher start = ISBN_START.matcher(text);
    if (start.find()) {
      String digits = start.group(1).replace("-", "");
      return withIsbn(text, start, digits.startsWith("97") ? digits : "978" + digits);
    }
    return new SearchTerm(text, wordsOf(text), null);
  }

  /** Keys leave out "and", so they cannot tell "War and" from the complete title "War". */
  boolean endsWithAnd() {
    return LAST_AND.matcher(text).find();
  }

  /** What the key of a book with exactly this title would be. */
  String titleKey() {
    return Words.joined(text);
  }

  /** The short key of such a book, if the first word is its article. */
  String keyWithoutArticle() {
    return SearchWords.key(SearchWords.of(SortTitles.of(text, null)));
  }

  /**
   * The key of every run of neighbouring words. If the term contains a title, that is one of them.
   */
  Set<String> runs() {
    Set<String> keys = new HashSet<>();
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= words.size(); to++) {
        keys.add(SearchWords.key(words.subList(from, to)));
      }
    }
    return keys;
  }

  /** Other ways to write one of the words: joined to a neighbour, or with its umlauts spelt out. */
  Set<String> otherSpellings(String word) {
    Set<String> spellings = new HashSet<>();
    for (int at = 0; at + 1 < words.size(); at++) {
      if (words.subList(at, at + 2).contains(word)) {
        spellings.add(words.get(at) + words.get(at + 1));
      }
    }
    int place = SearchWords.of(text).indexOf(word);
    List<String> german = SearchWords.withoutUmlauts(text);
    if (place >= 0 && place < german.size() && !german.get(place).equals(word)) {
      spellings.add(german.get(place));
    }
    return spellings;
  }

  private static SearchTerm withIsbn(String text, MatchResult place, String digits) {
    return new SearchTerm(
        text,
        wordsOf(text.substring(0, place.start()) + " " + text.substring(place.end())),
        digits);
  }

  private static List<String> wordsOf(String text) {
    return SearchWords.of(text).stream().limit(MAX_WORDS).toList();
  }
}
