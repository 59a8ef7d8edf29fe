package colophon.catalog;

import static colophon.testing.Client.quoted;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.Together;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AuthorTest {
  private Client editor;

  @BeforeEach
  void start() {
    Client.emptyCatalogue();
    editor = Client.admin();
  }

  @Test
  void eightWritersWhoCreditANewNameMakeOneAuthor() {
    List<String> spellings = List.of("Émile Zola", "E\u0301MILE  ZOLA", " émile\u00A0zola");
    Together.run(
        8,
        writer ->
            editor.addBook(
                "title: \"b%d\", author: \"%s\"".formatted(writer, spellings.get(writer % 3))));
    for (String wildcard : List.of("%", "_", "\\")) {
      assertThat(editor.get("query($n: String) { authors(name: $n) { id } }", "n", wildcard))
          .isEmpty();
    }
    assertThat(editor.get("{ authors(name: \"zola emile\") { bookCount } }"))
        .isEqualTo(quoted("[{'bookCount': 8}]"));
  }

  @Test
  void aNamesakeIsMadeOnPurposeAndDoesNotTakeOverTheName() {
    String first = add("name: \"John Williams\"");
    String namesake = add("name: \"John Williams\"");
    editor.addBook("title: \"Stoner\", author: \"john williams\"");
    assertThat(editor.get("{ authors { id bookCount } }"))
        .isEqualTo(
            quoted(
                "[{'id': '%s', 'bookCount': 1}, {'id': '%s', 'bookCount': 0}]"
                    .formatted(first, namesake)));
  }

  @Test
  void aRenameReachesSearchAndFreesTheOldName() {
    editor.addBook("title: \"Middlemarch\", author: \"Mary Evans\"");
    String id = editor.get("{ authors { id } }").at("/0/id").asText();
    assertThat(
            editor.get(
                "mutation { updateAuthor(id: %s, input: {name: \"George Eliot\"}, expectedVersion: 1) { ... on Author { version } } }"
                    .formatted(id)))
        .isEqualTo(quoted("{'version': 2}"));
    assertThat(
            editor.data(
                "{ now: search(term: \"eliot\") { title } before: search(term: \"evans\") { title }"
                    + " }"))
        .isEqualTo(quoted("{'now': [{'title': 'Middlemarch'}], 'before': []}"));
    editor.addBook("title: \"Other\", author: \"Mary Evans\"");
    assertThat(editor.get("{ authors { name } }").findValuesAsText("name"))
        .containsExactly("George Eliot", "Mary Evans");
  }

  @Test
  void aCreditedAuthorCannotBeDeleted() {
    String id = add("name: \"Homer\"");
    String book = editor.addBook("title: \"Iliad\", credits: [{authorId: %s}]".formatted(id));
    String delete = "mutation { deleteAuthor(id: %s) }".formatted(id);
    assertThat(editor.error(delete)).startsWith("CONFLICT: This author is credited on 1 book");
    editor.get("mutation { deleteBook(id: %s) }".formatted(book));
    assertThat(List.of(editor.get(delete).asBoolean(), editor.get(delete).asBoolean()))
        .containsExactly(true, false);
  }

  @Test
  void aMergeMovesCreditsOnceAndFillsGaps() {
    String twain = add("name: \"Mark Twain\", country: \"US\"");
    String clemens = add("name: \"Samuel Clemens\", country: \"USA\", yearBorn: 1835");
    editor.addBook(
        "title: \"Both\", credits: [{authorId: %s}, {name: \"Charles Warner\"}, {authorId: %s}]"
            .formatted(clemens, twain));
    editor.get(
        "mutation { mergeAuthors(duplicateId: %s, intoId: %s) { __typename } }"
            .formatted(clemens, twain));
    assertThat(
            editor.get(
                "{ author(id: %s) { id country yearBorn books { version credits { author { name } } } } }"
                    .formatted(clemens)))
        .isEqualTo(
            quoted(
                """
                {'id': '%s', 'country': 'US', 'yearBorn': 1835,
                 'books': [{'version': 2, 'credits': [{'author': {'name': 'Mark Twain'}}, {'author': {'name': 'Charles Warner'}}]}]}
                """
                    .formatted(twain)));
    assertThat(editor.get("{ books(filter: {authorId: %s}) { title } }".formatted(clemens)))
        .hasSize(1);
  }

  @Test
  void eachMutationOfARequestSeesTheOneBefore() {
    String id = add("name: \"A\"");
    String book = editor.addBook("title: \"x\", credits: [{authorId: %s}]".formatted(id));
    String touch =
        "updateBook(id: %s, input: {stock: 1}) { ... on Book { author { name } } }".formatted(book);
    assertThat(
            editor
                .data(
                    "mutation { a: %s updateAuthor(id: %s, input: {name: \"B\"}) { __typename } b: %s }"
                        .formatted(touch, id, touch))
                .findValuesAsText("name"))
        .containsExactly("A", "B");
  }

  private String add(String fields) {
    return editor
        .get("mutation { addAuthor(input: {" + fields + "}) { ... on Author { id } } }")
        .get("id")
        .asText();
  }
}
