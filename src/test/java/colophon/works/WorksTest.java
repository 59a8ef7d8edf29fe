package colophon.works;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.Together;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class WorksTest {

  private Imports imports;
  private Client admin;

  @BeforeEach
  void emptyCatalogue() {
    imports = Imports.intoEmptyCatalogue();
    admin = imports.editor();
  }

  @Test
  void aWorkPoolsReviewsAndCountsAReaderOnce() {
    String old = admin.addBook("title: \"Emma\", published: \"1815\"");
    String recent = admin.addBook("title: \"Emma\", published: \"2003\"");
    Account both = Account.create("READER");
    both.review(old, 1);
    Account.create("READER").review(old, 4);
    both.review(recent, 5);

    JsonNode work =
        admin.mutate(
            "linkEditions(bookIds: [%s, %s])".formatted(old, recent),
            "... on Work { editionCount editions { published } reviewCount averageRating reviews {"
                + " rating } }");

    assertThat(work)
        .isEqualTo(
            Client.quoted(
                """
                {'__typename': 'Work', 'editionCount': 2, 'editions': [{'published': '2003'}, {'published': '1815'}],
                 'reviewCount': 2, 'averageRating': 4.5, 'reviews': [{'rating': 5.0}, {'rating': 4.0}]}\
                """));
  }

  @Test
  void joinedWorksKeepTheirIdsAndEveryEditionGetsAnEvent() {
    List<String> books = addBooks(4);
    String first = link(books.get(0), books.get(1));
    String second = link(books.get(2), books.get(3));
    String cursor = admin.get("{ bookChanges { cursor } }").get("cursor").asText();

    link(books.get(1), books.get(2));

    assertThat(
            admin
                .get("{ nodes(ids: [%s, %s]) { id } }".formatted(first, second))
                .findValuesAsText("id"))
        .containsExactly(first, first);
    assertThat(
            admin
                .get("{ bookChanges(after: \"%s\") { events { bookId } } }".formatted(cursor))
                .findValuesAsText("bookId"))
        .hasSameElementsAs(books);
  }

  @Test
  void unlinkingASurvivorLeavesItsDuplicateLinked() {
    List<String> books = addBooks(3);
    link(books.get(0), books.get(1));
    admin.mutate("mergeBooks(duplicateId: %s, intoId: %s)".formatted(books.get(0), books.get(2)));
    unlink(books.get(2));
    assertThat(works()).isEmpty();

    admin.mutate("undoMerge(duplicateId: %s)".formatted(books.get(0)));

    assertThat(works()).containsExactly(Set.copyOf(books.subList(0, 2)));
  }

  @Test
  void aLinkNeedsTwoBooks() {
    String book = addBooks(1).get(0);

    assertThat(admin.mutate("linkEditions(bookIds: [%1$s, %1$s])".formatted(book)))
        .isEqualTo("ValidationError");
    assertThat(admin.mutate("linkEditions(bookIds: [%s, 0])".formatted(book)))
        .isEqualTo("NotFound");
    assertThat(unlink(book)).isFalse();
  }

  @Test
  void linksFromBothEndsAtOnceMakeOneWork() {
    List<String> books = addBooks(7);

    Together.run(6, index -> link(books.get(index), books.get(index + 1)));

    assertThat(works()).containsExactly(Set.copyOf(books));
  }

  /** The model is the set of links. Undoing a merge parts what only that merge had joined. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void randomChangesAgreeWithAModel(int seed) {
    Random random = new Random(seed);
    List<String> live = new ArrayList<>(addBooks(8));
    List<String> trash = new ArrayList<>();
    Map<String, Set<String>> model = new HashMap<>();
    live.forEach(id -> model.put(id, Set.of(id)));
    for (int step = 0; step < 40; step++) {
      Collections.shuffle(live, random);
      String one = live.get(0);
      String other = live.get(1);
      switch (random.nextInt(6)) {
        case 0, 1 -> {
          link(one, other);
          join(model, one, other);
        }
        case 2 -> {
          assertThat(unlink(one)).isEqualTo(model.get(one).size() > 1);
          Set<String> rest = new HashSet<>(model.get(one));
          rest.remove(one);
          rest.forEach(id -> model.put(id, rest));
          model.put(one, Set.of(one));
        }
        case 3 -> {
          if (trash.size() < 3) {
            admin.get("mutation { deleteBook(id: %s) }".formatted(one));
            trash.add(live.remove(0));
          }
        }
        case 4 -> {
          if (!trash.isEmpty()) {
            admin.mutate("restoreBook(id: %s)".formatted(trash.get(0)));
            live.add(trash.remove(0));
          }
        }
        default -> {
          admin.mutate("mergeBooks(duplicateId: %s, intoId: %s)".formatted(one, other));
          Map<String, Set<String>> merged = new HashMap<>(model);
          join(merged, one, other);
          assertThat(works()).isEqualTo(visible(merged, live.subList(1, live.size())));
          admin.mutate("undoMerge(duplicateId: %s)".formatted(one));
        }
      }
      assertThat(works()).as("step %d", step).isEqualTo(visible(model, live));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"goodreads work id", "librarything work id"})
  void theIdsOfAServiceLinkAcrossFiles(String header) {
    imports.run("title," + header + "\nA,77\nB,78\n");
    JsonNode second = imports.run("title," + header + "\nC,77\n");
    assertThat(titles()).containsExactly("A C");

    imports.undo(second, "");

    assertThat(titles()).isEmpty();
  }

  @Test
  void anyOtherIdLinksOnlyWithinItsFileAndAPlaceholderLinksNothing() {
    imports.run("title,work_id\nA,7\nB,7\nX,0\nY,0\nV,n/a\nW,n/a\n");
    imports.run("title,work_id\nC,7\nD,7\n");
    imports.run(BodyPublishers.ofString("title,work_id\nA,1\nC,1\n"), "dryRun=true");

    assertThat(titles()).containsExactly("A B", "C D");
  }

  @Test
  void anImportKeepsToAnEditorsDecisionAndItsUndoToAnEditorsLink() {
    String file = "title,goodreads_book_id,best_book_id,work_id\nA,1,1,9\nB,2,1,9\nC,3,1,9\n";
    JsonNode job = imports.run(file);
    List<String> books = imports.books("id").findValuesAsText("id");
    unlink(books.get(2));
    imports.run(file);
    assertThat(titles()).containsExactly("A B");
    link(books.get(0), admin.addBook("title: \"Z\""));

    assertThat(Imports.outcome(imports.undo(job, ""))).isEqualTo("DONE deleted=2 unchanged=1");

    assertThat(titles()).containsExactly("A Z");
  }

  @Test
  void anExportRestoresItsWorks() {
    imports.run("title,work_id\nA,1\nB,1\nC,2\nD,2\nE,3\n");
    String export = admin.fetch("/api/export").asString();
    Client.emptyCatalogue();

    imports.run(export);

    assertThat(titles()).containsExactly("A B", "C D");
  }

  @Test
  void aFullWorkTakesNoMoreEditions() {
    JsonNode job =
        imports.run(
            IntStream.rangeClosed(0, Work.MAX_EDITIONS)
                .mapToObj(number -> "T" + number + ",5\n")
                .collect(Collectors.joining("", "title,work id\n", "")));

    assertThat(Imports.problems(job)).singleElement().asString().contains("limit on editions");
    String member = imports.books("id").at("/0/id").asText();
    assertThat(
            admin.mutate("linkEditions(bookIds: [%s, %s])".formatted(member, addBooks(1).get(0))))
        .isEqualTo("ValidationError");
  }

  @Test
  void lookalikesAreListedUntilEveryPairIsDecided() {
    List<String> books = addBooks(3);
    admin.addBook("title: \"Poems\", author: \"Someone else\"");
    assertThat(lookalikes()).isEqualTo(books);

    link(books.get(0), books.get(1));
    markDistinct(books.subList(1, 3));
    assertThat(lookalikes()).containsExactly(books.get(0), books.get(2));
    markDistinct(lookalikes());
    assertThat(lookalikes()).isEmpty();

    String later = admin.addBook("title: \"POEMS!\", author: \"A Poet\"");
    assertThat(lookalikes()).contains(later).hasSize(4);
    admin.mutate("mergeBooks(duplicateId: %s, intoId: %s)".formatted(books.get(2), later));
    assertThat(lookalikes()).isEmpty();
  }

  @Test
  void aLargeGroupIsDecidedInSteps() {
    addBooks(LookalikeGroups.MAX_BOOKS + 3);

    for (int step = 0; step < 3; step++) {
      if (!lookalikes().isEmpty()) {
        markDistinct(lookalikes());
      }
    }

    assertThat(lookalikes()).isEmpty();
  }

  private List<String> addBooks(int count) {
    return IntStream.range(0, count)
        .mapToObj(number -> admin.addBook("title: \"Poems\", author: \"A Poet\""))
        .toList();
  }

  private String link(String one, String other) {
    return admin
        .mutate("linkEditions(bookIds: [%s, %s])".formatted(one, other), "... on Work { id }")
        .get("id")
        .asText();
  }

  private boolean unlink(String id) {
    return admin.get("mutation { unlinkEdition(bookId: %s) }".formatted(id)).asBoolean();
  }

  private void markDistinct(List<String> ids) {
    admin.get("mutation { markDistinct(bookIds: %s) }".formatted(ids));
  }

  private List<String> lookalikes() {
    return admin.get("{ lookalikes { books { id } } }").findValuesAsText("id");
  }

  private Stream<List<String>> editions(String field) {
    return imports
        .books("work { editions { " + field + " } }")
        .valueStream()
        .map(book -> book.findValuesAsText(field))
        .filter(values -> !values.isEmpty());
  }

  private Set<Set<String>> works() {
    return editions("id").map(Set::copyOf).collect(Collectors.toSet());
  }

  private List<String> titles() {
    return editions("title")
        .map(titles -> String.join(" ", new TreeSet<>(titles)))
        .distinct()
        .toList();
  }

  private static void join(Map<String, Set<String>> model, String one, String other) {
    Set<String> joined = new HashSet<>(model.get(one));
    joined.addAll(model.get(other));
    joined.forEach(id -> model.put(id, joined));
  }

  private static Set<Set<String>> visible(Map<String, Set<String>> model, List<String> live) {
    return model.values().stream()
        .map(work -> work.stream().filter(live::contains).collect(Collectors.toSet()))
        .filter(work -> work.size() > 1)
        .collect(Collectors.toSet());
  }
}
