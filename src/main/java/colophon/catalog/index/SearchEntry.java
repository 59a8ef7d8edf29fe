package colophon.catalog.index;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.authors.AuthorNames;
import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.CreditRole;
import colophon.catalog.authors.SortNames;
import colophon.catalog.books.Book;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.FieldType;
import colophon.catalog.values.SeriesEntry;
import colophon.catalog.values.SortTitles;
import colophon.platform.text.Folding;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The words and keys by which search knows one book.
 *
 * @param titleKey the title's letters and digits alone
 * @param shortKey the same without the article and "and", and with a colon in place of any subtitle
 * @param authorHash a hash of the first author's name, with which an import looks for a match
 * @param authorOrder the key of the order by author
 * @param subjectWords the words of the genres and the publisher
 */
public record SearchEntry(
    String titleKey,
    String shortKey,
    int authorHash,
    String authorOrder,
    Set<String> titleWords,
    Set<String> nameWords,
    Set<String> otherWords,
    Set<String> subjectWords) {

  /** Starts each word of a genre or publisher in the index. No other word can start with it. */
  public static final String SUBJECT = "_";

  /** Three parts of this length still fit into a B-tree entry. */
  private static final int MAX_ORDER_PART = 200;

  /** It sorts before every character of a key, so each part is compared by itself. */
  private static final String END_OF_PART = "\u0001";

  private static final String PRESENT = "0";
  private static final String ABSENT = "1";

  public static SearchEntry of(
      Book book, List<CreditLink> credits, Map<Long, AuthorNames> moreNames) {
    Set<String> nameWords = new LinkedHashSet<>();
    for (CreditLink credit : credits) {
      AuthorNames more = moreNames.getOrDefault(credit.authorId(), AuthorNames.NONE);
      nameWords.addAll(
          SearchWords.searchable(credit.name() + " " + String.join(" ", more.otherNames())));
      // The family name as one word, so that "leguin" finds Le Guin.
      String sortName = more.sortName(credit.name());
      if (sortName.indexOf(',') > 0) {
        nameWords.addAll(
            SearchWords.searchable(sortName.substring(0, sortName.indexOf(',')).replace(' ', '-')));
      }
    }
    Optional<CreditLink> author =
        credits.stream().filter(credit -> credit.role() == CreditRole.AUTHOR).findFirst();
    Optional<String> filedUnder =
        author
            .or(() -> credits.stream().findFirst())
            .map(
                credit ->
                    moreNames
                        .getOrDefault(credit.authorId(), AuthorNames.NONE)
                        .sortName(credit.name()));
    return new SearchEntry(
        Words.joined(book.title),
        SearchWords.shortKey(book.title, book.language),
        authorHash(author.map(CreditLink::name).orElse(null)),
        filedUnder.map(name -> PRESENT + part(SortNames.key(name))).orElse(ABSENT)
            + seriesOrder(book.getSeries(), book.language)
            + part(book.keys().sortKey()),
        SearchWords.searchable(book.title + " " + requireNonNullElse(book.subtitle, "")),
        nameWords,
        SearchWords.searchable(
            BookFields.all().stream()
                .filter(field -> field.is(BookField.Trait.SEARCHED))
                .map(field -> FieldType.toCell(field.get(book)))
                .collect(Collectors.joining(" "))),
        SearchWords.searchable(
            String.join(" ", book.genres) + " " + requireNonNullElse(book.publisher, "")));
  }

  /** It can be stored, because the language fixes how a string's hash code is computed. */
  public static int authorHash(@Nullable String name) {
    return name == null ? 0 : Folding.nameKey(name).hashCode();
  }

  /** The words that a typo may have meant. */
  public Stream<String> words() {
    return Stream.of(titleWords, nameWords, otherWords).flatMap(Set::stream);
  }

  /**
   * A {@code tsvector} literal, in which title words have the weight A and names B. The other words
   * have a position too, because a word without one matches every weight. Words hold only letters
   * and digits, so none needs quoting.
   */
  public String vector() {
    return Stream.of(
            titleWords.stream().map(word -> word + ":1A"),
            nameWords.stream().map(word -> word + ":2B"),
            otherWords.stream().map(word -> word + ":3"),
            subjectWords.stream().map(word -> SUBJECT + word + ":3"))
        .flatMap(words -> words)
        .collect(Collectors.joining(" "));
  }

  private static String seriesOrder(@Nullable SeriesEntry series, @Nullable String language) {
    if (series == null) {
      return ABSENT;
    }
    // With its sign bit flipped, a number sorts like its hexadecimal digits.
    long position = requireNonNullElse(series.order(), Long.MAX_VALUE) ^ Long.MIN_VALUE;
    return PRESENT
        + part(SortTitles.key(SortTitles.of(SortTitles.of(series.name(), null), language)))
        + HexFormat.of().toHexDigits(position);
  }

  private static String part(String key) {
    return Text.truncate(key, MAX_ORDER_PART) + END_OF_PART;
  }
}
