package colophon.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares every facet under every filter and pair of filters with a plain count. */
@QuarkusTest
class FacetModelTest {
  private static final List<String> FACETS =
      List.of("GENRE", "LANGUAGE", "FORMAT", "PUBLISHER", "SERIES", "AUTHOR", "DECADE");
  private static final String ALL_FACETS =
      FACETS.stream()
          .map(facet -> "%1$s: facet(by: %1$s, limit: 100) { value count }".formatted(facet))
          .collect(joining(" "));

  /** A book as the API shows it, so the model needs no rules of its own for reading a file. */
  private record Book(JsonNode json) {
    List<String> valuesOf(String facet) {
      Stream<String> values =
          switch (facet) {
            case "GENRE" -> json.get("genres").valueStream().map(JsonNode::asText);
            case "LANGUAGE" -> text("/language").map(tag -> tag.substring(0, 2));
            case "FORMAT" -> text("/format");
            case "PUBLISHER" -> text("/publisher");
            case "SERIES" -> text("/series/name");
            case "AUTHOR" -> json.get("credits").findValuesAsText("id").stream();
            default -> text("/publishedYear").map(year -> year.substring(0, 3) + "0");
          };
      return values.map(value -> value.toLowerCase(Locale.ROOT)).distinct().toList();
    }

    Stream<String> text(String path) {
      return Stream.of(json.at(path))
          .filter(JsonNode::isValueNode)
          .filter(value -> !value.isNull())
          .map(JsonNode::asText);
    }

    boolean isBetween(String path, double least, double most) {
      return text(path).map(Double::valueOf).anyMatch(value -> value >= least && value <= most);
    }
  }

  /** One field of a filter. The facet is the one that ignores it, if any. */
  private record Condition(String literal, String facet, Predicate<Book> test) {}

  @Test
  void everyFacetAgreesWithAPlainCount() {
    Imports imports = Imports.intoEmptyCatalogue();
    imports.run(BodyPublishers.ofString(randomShelf()), "otherColumns=keep&reviews=mine");
    List<Book> books =
        imports
            .books(
                "id title genres language format publisher series { name } credits { author { id }"
                    + " } publishedYear pages priceCents stock averageRating attributes { value }"
                    + " updatedAt")
            .valueStream()
            .map(Book::new)
            .toList();
    assertThat(books).hasSize(90);
    List<Condition> conditions =
        conditions(imports.editor().get("{ authors { id } }").findValuesAsText("id"), books);
    assertThat(conditions)
        .as("each condition divides the books")
        .allMatch(
            one -> books.stream().anyMatch(one.test()) && !books.stream().allMatch(one.test()))
        .as("one for each field of BookFilter")
        .hasSize(
            imports
                .editor()
                .get("{ __type(name: \"BookFilter\") { inputFields { name } } }")
                .get("inputFields")
                .size());

    for (String term : List.of("", "night")) {
      List<Book> found =
          books.stream()
              .filter(
                  book -> book.json().get("title").asText().toLowerCase(Locale.ROOT).contains(term))
              .toList();
      compare(imports.editor(), term, List.of(), found);
      for (int first = 0; first < conditions.size(); first++) {
        for (int second = first; second < conditions.size(); second++) {
          compare(
              imports.editor(),
              term,
              Stream.of(conditions.get(first), conditions.get(second)).distinct().toList(),
              found);
        }
      }
    }
  }

  private static void compare(
      Client client, String term, List<Condition> filter, List<Book> books) {
    String arguments =
        "term: '%s', filter: {%s}"
            .formatted(term, filter.stream().map(Condition::literal).collect(joining(", ")))
            .replace('\'', '"');
    JsonNode page =
        client.get("{ browse(%s) { totalCount exact %s } }".formatted(arguments, ALL_FACETS));

    assertThat(page.get("exact").asBoolean()).as(arguments).isTrue();
    assertThat(page.get("totalCount").asLong())
        .as(arguments)
        .isEqualTo(matching(books, filter, "").count());
    for (String facet : FACETS) {
      Map<String, Long> served =
          page.get(facet)
              .valueStream()
              .filter(value -> value.get("count").asInt() > 0)
              .collect(
                  Collectors.toMap(
                      value -> value.get("value").asText().toLowerCase(Locale.ROOT),
                      value -> value.get("count").asLong()));
      assertThat(served)
          .as("%s of %s", facet, arguments)
          .isEqualTo(
              matching(books, filter, facet)
                  .flatMap(book -> book.valuesOf(facet).stream())
                  .collect(Collectors.groupingBy(value -> value, Collectors.counting())));
    }
  }

  private static Stream<Book> matching(
      List<Book> books, List<Condition> filter, String ignoredFacet) {
    return books.stream()
        .filter(
            book ->
                filter.stream()
                    .allMatch(one -> ignoredFacet.equals(one.facet()) || one.test().test(book)));
  }

  private static List<Condition> conditions(List<String> authors, List<Book> books) {
    List<String> someIds =
        books.stream().limit(40).map(book -> book.json().get("id").asText()).toList();

    Instant middle =
        books.stream().map(FacetModelTest::updatedAt).sorted().toList().get(books.size() / 2);
    return List.of(
        choice("genre: 'CRIME'", "GENRE", "crime"),
        choice("genres: ['Travel', 'poetry']", "GENRE", "travel", "poetry"),
        choice("language: 'en'", "LANGUAGE", "en"),
        choice("languages: ['fr', 'en']", "LANGUAGE", "fr", "en"),
        choice("formats: [EBOOK, HARDCOVER]", "FORMAT", "ebook", "hardcover"),
        choice("publisher: 'fable'", "PUBLISHER", "fable"),
        choice("publishers: ['Fable', 'Harbour']", "PUBLISHER", "fable", "harbour"),
        choice("series: 'Rails'", "SERIES", "rails"),
        choice("authorId: '%s'".formatted(authors.get(0)), "AUTHOR", authors.get(0)),
        choice(
            "authorIds: ['%s', '%s']".formatted(authors.get(1), authors.get(2)),
            "AUTHOR",
            authors.get(1),
            authors.get(2)),
        new Condition(
            "publishedFrom: 1994", "DECADE", book -> book.isBetween("/publishedYear", 1994, 9999)),
        new Condition(
            "publishedTo: 2003", "DECADE", book -> book.isBetween("/publishedYear", 0, 2003)),
        new Condition("minPages: 200", null, book -> book.isBetween("/pages", 200, 9999)),
        new Condition("maxPages: 200", null, book -> book.isBetween("/pages", 0, 200)),
        new Condition("minPriceCents: 700", null, book -> book.isBetween("/priceCents", 700, 9999)),
        new Condition("maxPriceCents: 700", null, book -> book.isBetween("/priceCents", 0, 700)),
        new Condition("minRating: 3", null, book -> book.isBetween("/averageRating", 3, 5)),
        new Condition("inStock: true", null, book -> book.isBetween("/stock", 1, 9999)),
        new Condition(
            "attribute: {name: 'Room', value: 'attic'}",
            null,
            book -> book.text("/attributes/0/value").anyMatch("Attic"::equals)),
        new Condition(
            "ids: " + someIds, null, book -> someIds.contains(book.json().get("id").asText())),
        new Condition("maxStock: 0", null, book -> book.text("/stock").anyMatch("0"::equals)),
        new Condition(
            "updatedSince: '" + middle + "'", null, book -> !updatedAt(book).isBefore(middle)));
  }

  private static Condition choice(String literal, String facet, String... values) {
    return new Condition(
        literal, facet, book -> !Collections.disjoint(book.valuesOf(facet), List.of(values)));
  }

  private static Instant updatedAt(Book book) {
    return Instant.parse(book.json().get("updatedAt").asText());
  }

  private static String randomShelf() {
    Random random = new Random(24);
    List<List<String>> columns =
        List.of(
            List.of(
                "Ann Able", "Beto Bravo", "Ann Able; Cécile Court", "Dan Dover; Beto Bravo", ""),
            List.of("Crime", "crime;Travel", "Poetry;Sea;Crime", "Travel", ""),
            List.of("en", "en-GB", "fr", "es", ""),
            List.of("hardcover", "paperback", "ebook", ""),
            List.of("Fable", "FABLE", "Gallery", "Harbour", ""),
            List.of("Rails", "rails", "Ships", ""),
            List.of("1989", "1993", "1999", "2001", "2008", ""),
            List.of("100", "200", "300", ""),
            List.of("5.00", "7.00", "9.00", ""),
            List.of("0", "2", ""),
            List.of("2", "4", ""),
            List.of("Attic", "Cellar", ""));
    StringBuilder csv =
        new StringBuilder(
            "title,authors,genres,language,format,publisher,series,published,pages,price,stock,My"
                + " Rating,Room\n");
    for (int number = 0; number < 90; number++) {
      csv.append(random.nextBoolean() ? "Night Journey " : "Morning Walk ").append(number);
      columns.forEach(values -> csv.append(',').append(values.get(random.nextInt(values.size()))));
      csv.append('\n');
    }
    return csv.toString();
  }
}
