package colophon.catalog.combining;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.values.BookRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CombinationTest {

  private static final List<String> LISTS =
      List.of("genres", "attributes", "identifiers", "credits");

  @Property(seed = "1", tries = 2000)
  void aSideThatAlteredNothingGivesWay(@ForAll Random random) {
    BookSnapshot base = book(random);
    BookSnapshot other = edited(base, random);

    assertThat(Combination.of(base, other, base)).isEqualTo(new Combination(other, List.of()));
    assertThat(Combination.of(base, base, other)).isEqualTo(new Combination(other, List.of()));
    assertThat(Combination.of(base, other, other)).isEqualTo(new Combination(other, List.of()));
  }

  @Property(seed = "2", tries = 3000)
  void eachThingFollowsThePlainRule(@ForAll Random random) {
    BookSnapshot base = book(random);
    BookSnapshot wanted = edited(base, random);
    BookSnapshot now = edited(base, random);
    Combination combined = Combination.of(base, wanted, now);

    for (String thing :
        Stream.of(base, wanted, now, combined.result())
            .flatMap(book -> things(book).keySet().stream())
            .toList()) {
      String from = things(base).get(thing);
      String to = things(wanted).get(thing);
      String present = things(now).get(thing);
      boolean clashes =
          !Objects.equals(from, to)
              && !Objects.equals(from, present)
              && !Objects.equals(to, present);
      assertThat(combined.clashes().contains(thing)).as(thing).isEqualTo(clashes);
      assertThat(things(combined.result()).get(thing))
          .as(thing)
          .isEqualTo(Objects.equals(from, present) ? to : present);
    }
  }

  @Property(seed = "3", tries = 3000)
  void whoComesFirstMakesNoDifferenceAndARepeatChangesNothing(@ForAll Random random) {
    BookSnapshot base = book(random);
    BookSnapshot one = edited(base, random);
    BookSnapshot other = edited(base, random);
    Combination combined = Combination.of(base, one, other);
    Combination reversed = Combination.of(base, other, one);

    assertThat(reversed.clashes().isEmpty()).isEqualTo(combined.clashes().isEmpty());
    if (combined.clashes().isEmpty()) {
      assertThat(things(reversed.result())).isEqualTo(things(combined.result()));
      assertThat(prices(reversed.result())).isEqualTo(prices(combined.result()));
      assertThat(things(Combination.of(base, one, combined.result()).result()))
          .isEqualTo(things(combined.result()));
    }
  }

  @Property(seed = "4", tries = 3000)
  void anAmountNeverEndsUpInACurrencyThatNobodyMeant(@ForAll Random random) {
    BookSnapshot base = book(random);
    BookSnapshot wanted = edited(base, random);
    BookSnapshot now = edited(base, random);

    assertThat(prices(Combination.of(base, wanted, now).result()))
        .isSubsetOf(Stream.concat(prices(wanted).stream(), prices(now).stream()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a     | a c   | a b   | a b c   | false
          a     | c a   | a b   | c a b   | false
          a c   | a b c | a c d | a b c d | false
          a b   | b a   | a b c | b a c   | false
          a b c | b a c | a c b | a c b   | true
          a     | a B   | a b   | a b     | false
          """)
  void theOrderOfAListIsCombinedToo(
      String base, String wanted, String now, String result, boolean clashes) {
    assertThat(Combination.of(genres(base), genres(wanted), genres(now)))
        .isEqualTo(new Combination(genres(result), clashes ? List.of("genres") : List.of()));
  }

  @Test
  void listsThatAreTooLongTogetherClash() {
    BookSnapshot many =
        genres(
            IntStream.range(0, BookRules.MAX_GENRES)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" ")));

    assertThat(Combination.of(genres(""), genres("a"), many))
        .isEqualTo(new Combination(many, List.of("genres")));
  }

  private static BookSnapshot genres(String names) {
    return new BookSnapshot(Map.of("genres", names.replace(' ', '\n')));
  }

  /** The values and items that combine independently, by the name that a clash gives them. */
  private static Map<String, String> things(BookSnapshot book) {
    Map<String, String> things =
        new HashMap<>(
            Map.of(
                "title",
                book.cell("title"),
                "pages",
                book.cell("pages"),
                "series",
                book.cell("series") + "#" + book.cell("seriesPosition")));
    LISTS.forEach(
        list ->
            book.cell(list)
                .lines()
                .forEach(line -> things.put(list + "." + line.replaceAll(": .*", ""), line)));
    return things;
  }

  private static List<String> prices(BookSnapshot book) {
    return Stream.of("priceCents", "costCents")
        .filter(book.cells()::containsKey)
        .map(amount -> amount + book.cell(amount) + book.cell("currency"))
        .toList();
  }

  private static BookSnapshot edited(BookSnapshot base, Random random) {
    BookSnapshot other = book(random);
    Map<String, String> cells = new HashMap<>();
    Stream.concat(
            Stream.of(
                "title",
                "pages",
                "series",
                "seriesPosition",
                "priceCents",
                "costCents",
                "currency"),
            LISTS.stream())
        .filter(field -> random.nextInt(3) == 0)
        .forEach(field -> cells.put(field, other.cell(field)));
    return withCurrency(base.with(cells));
  }

  private static BookSnapshot book(Random random) {
    Map<String, String> cells = new HashMap<>();
    Stream.of("title", "pages", "series", "seriesPosition", "priceCents", "costCents")
        .forEach(field -> cells.put(field, List.of("", "1", "2").get(random.nextInt(3))));
    cells.put("currency", List.of("", "USD", "EUR").get(random.nextInt(3)));
    cells.put("genres", lines(random, item -> "Genre " + item));
    cells.put("identifiers", lines(random, item -> "sku:" + item));
    cells.put("credits", lines(random, item -> "AUTHOR " + item + " Name" + item));
    cells.put("attributes", lines(random, item -> "Name " + item + ": " + random.nextInt(3)));
    return withCurrency(new BookSnapshot(cells));
  }

  private static BookSnapshot withCurrency(BookSnapshot book) {
    return prices(book).isEmpty() || book.cells().containsKey("currency")
        ? book
        : book.with(Map.of("currency", "USD"));
  }

  private static String lines(Random random, IntFunction<String> line) {
    List<String> lines =
        new ArrayList<>(
            IntStream.range(1, 5).filter(item -> random.nextBoolean()).mapToObj(line).toList());
    if (random.nextInt(4) == 0) {
      Collections.shuffle(lines, random);
    }
    return String.join("\n", lines);
  }
}
