package colophon.search;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.Goodbooks;
import colophon.testing.Imports;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Measures search on goodbooks-10k, with terms made from its 1,500 most rated books. Each rate is
 * the share of terms whose first hit is the book that was meant.
 */
@QuarkusTest
@EnabledIfSystemProperty(named = Goodbooks.PROPERTY, matches = ".+")
class SearchQualityTest {
  private record Known(String title, String author) {
    String surname() {
      return author.substring(author.lastIndexOf(' ') + 1);
    }

    List<String> words() {
      return List.of(title.split(" ", -1));
    }
  }

  /**
   * Enough for every term of the popular books, on which the goals are defined. The error of a
   * smaller sample would exceed the margin of several goals.
   */
  private static final int POPULAR = 1_500;

  private final SoftAssertions goals = new SoftAssertions();
  private final Random random = new Random(11);

  @Test
  void findsTheBookThatIsMeant() throws IOException {
    Imports.intoEmptyCatalogue().run(HttpRequest.BodyPublishers.ofFile(Goodbooks.file()));
    List<Known> all = mostRatedFirst();
    List<Known> popular = all.subList(0, POPULAR);

    measure("the exact title", all, Known::title, 1, 0.99);
    measure("a dropped letter", all, book -> slip(book.title(), pair -> pair.substring(1)), 5, 0.9);
    measure(
        "two swapped letters",
        all,
        book -> slip(book.title(), pair -> pair.substring(1) + pair.charAt(0)),
        5,
        0.9);
    measure(
        "without the article", popular, book -> group("(?:The|An?) (.+)", book.title()), 1, 0.98);
    measure("title by surname", popular, book -> book.title() + " by " + book.surname(), 1, 0.97);
    measure(
        "a word too many",
        popular,
        book -> book.title() + " " + book.surname() + " novel",
        1,
        0.97);
    measure("two words run together", popular, this::runTogether, 1, 0.95);
    measure("two thirds of a title", popular, SearchQualityTest::twoThirds, 1, 0.92);
    measure("without the subtitle", popular, book -> group("(.+?): .+", book.title()), 1, 0.88);
    measure("a prolific author", bestOfProlificAuthors(all), Known::author, 1, 0.85);
    goals.assertAll();

    assertThat(titles("hunger games", 1)).containsExactly("The Hunger Games");
    assertThat(titles("harry potter", 1)).containsExactly("Harry Potter and the Sorcerer's Stone");
    assertThat(titles("hobbit by tolkien", 1)).containsExactly("The Hobbit");
    assertThat(titles("davinci code", 1)).containsExactly("The Da Vinci Code");
    assertThat(List.of("xqzvk", "asdfgh jklqwe", "zzyzx plorbt wug"))
        .allSatisfy(term -> assertThat(titles(term, 1)).isEmpty());
  }

  /** The function gives null for a book that has no term of its kind. */
  private void measure(
      String kind, List<Known> books, Function<Known, String> typed, int among, double goal) {
    List<Map.Entry<Known, String>> terms =
        books.stream()
            .flatMap(
                book -> Stream.ofNullable(typed.apply(book)).map(term -> Map.entry(book, term)))
            .toList();
    int tried = Math.min(POPULAR, terms.size());
    List<String> missed =
        IntStream.range(0, tried)
            .parallel()
            .mapToObj(index -> terms.get(index * terms.size() / tried))
            .filter(
                term ->
                    !titles(term.getValue().toLowerCase(Locale.ROOT), among)
                        .contains(term.getKey().title()))
            .map(Map.Entry::getValue)
            .toList();
    System.out.printf("Search, %s: %d of %d%n", kind, tried - missed.size(), tried);
    goals
        .assertThat(1 - (double) missed.size() / tried)
        .as("%s, which missed %s", kind, missed)
        .isGreaterThanOrEqualTo(goal);
  }

  private static List<Known> mostRatedFirst() {
    List<Known> books = new ArrayList<>();
    for (int offset = 0; offset < 10_000; offset += 100) {
      Client.anonymous()
          .get(
              "query($n: Int) { books(orderBy: POPULARITY_DESC, limit: 100, offset: $n) { title"
                  + " author { name } } }",
              "n",
              offset)
          .forEach(
              book ->
                  books.add(
                      new Known(book.get("title").asText(), book.at("/author/name").asText())));
    }
    assertThat(books).hasSize(10_000);
    return books;
  }

  /** The most rated book of each author who has five or more. */
  private static List<Known> bestOfProlificAuthors(List<Known> all) {
    return all.stream()
        .collect(Collectors.groupingBy(Known::author, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(books -> books.size() >= 5)
        .map(books -> books.get(0))
        .toList();
  }

  private static List<String> titles(String term, int limit) {
    return Client.anonymous()
        .get(
            "query($term: String!, $n: Int) { search(term: $term, limit: $n) { title } }",
            "term",
            term,
            "n",
            limit)
        .findValuesAsText("title");
  }

  private static String group(String pattern, String title) {
    Matcher parts = Pattern.compile(pattern).matcher(title);
    return parts.matches() ? parts.group(1) : null;
  }

  private static String twoThirds(Known book) {
    List<String> words = book.words();
    return words.size() < 3 ? null : String.join(" ", words.subList(0, (2 * words.size() + 2) / 3));
  }

  private String runTogether(Known book) {
    List<String> words = new ArrayList<>(book.words());
    if (words.size() < 2) {
      return null;
    }
    int at = random.nextInt(words.size() - 1);
    words.set(at, words.get(at) + words.remove(at + 1));
    return String.join(" ", words);
  }

  private String slip(String title, UnaryOperator<String> change) {
    int[] places =
        IntStream.range(0, title.length() - 1)
            .filter(
                at ->
                    Character.isLetterOrDigit(title.charAt(at))
                        && Character.isLetterOrDigit(title.charAt(at + 1)))
            .toArray();
    if (places.length == 0) {
      return title;
    }
    int at = places[random.nextInt(places.length)];
    return title.substring(0, at)
        + change.apply(title.substring(at, at + 2))
        + title.substring(at + 2);
  }
}
