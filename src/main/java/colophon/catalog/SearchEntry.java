package colophon.catalog;

import static java.util.Objects.requireNonNullElse;

import colophon.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What search knows of one book: a row of {@code book_search}. */
public record SearchEntry(
    long bookId, String titleKey, Set<String> titleWords, Set<String> otherWords) {

  public static SearchEntry of(Book book, List<String> creditedNames) {
    Set<String> titleWords =
        Words.searchable(book.title + " " + requireNonNullElse(book.subtitle, ""));
    Set<String> otherWords =
        Words.searchable(
            Stream.concat(creditedNames.stream(), Stream.of(book.seriesName, book.seriesPosition))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" ")));
    otherWords.removeAll(titleWords);
    return new SearchEntry(book.id, Words.joined(book.title), titleWords, otherWords);
  }

  /** A {@code tsvector} literal. Words hold only letters and digits, so none needs quoting. */
  public String vector() {
    return Stream.concat(titleWords.stream().map(word -> word + ":1A"), otherWords.stream())
        .collect(Collectors.joining(" "));
  }
}
