package colophon.library;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.LockHolder;
import colophon.testing.Together;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which imports lock books, and what a reader's import does about changes while it holds none. */
@QuarkusTest
class ImportLocksTest {
  private static final String ALL_BOOKS = "select from book for update";
  private static final String SHELVED =
      "title,author,shelves,My Rating\nEmma,Jane Austen,classics,4\n";

  @Inject DataSource pool;
  private Imports editor;
  private Reader reader;
  private String emma;

  @BeforeEach
  void fill() {
    editor = Imports.intoEmptyCatalogue();
    emma = editor.editor().addBook("title: \"Emma\", author: \"Jane Austen\"");
    reader = Reader.create("READER");
  }

  @Test
  void noDryRunLocksABookAndEachCountsWhatTheRealJobDoes() throws Exception {
    String file =
        """
        title,author,price,shelves,My Rating
        Emma,Jane Austen,5,old,3
        Dune,Frank Herbert,6,new,4
        """;

    String options = "library=mine&reviews=mine";
    List<JsonNode> dry = new ArrayList<>();
    try (LockHolder holder = new LockHolder(pool.getConnection(), ALL_BOOKS)) {
      dry.add(reader.importFile(SHELVED, "reviews=mine&dryRun=true"));
      dry.add(editor.run(BodyPublishers.ofString(file), options + "&dryRun=true"));
      assertThat(holder.waiting()).isZero();
    }
    List<JsonNode> real = new ArrayList<>();
    real.add(reader.importFile(SHELVED, "reviews=mine"));
    real.add(editor.run(BodyPublishers.ofString(file), options));
    try (LockHolder holder = new LockHolder(pool.getConnection(), ALL_BOOKS)) {
      dry.add(reader.imports().undo(real.get(0), ", dryRun: true"));
      dry.add(editor.undo(real.get(1), ", dryRun: true"));
      assertThat(holder.waiting()).isZero();
    }
    real.add(reader.imports().undo(real.get(0), ""));
    real.add(editor.undo(real.get(1), ""));

    assertThat(real.stream().map(ImportLocksTest::counts))
        .containsExactly(
            "DONE unchanged=1 1 1",
            "DONE created=1 updated=1 2 2",
            "DONE unchanged=1 1 1",
            "DONE updated=1 deleted=1 2 2")
        .isEqualTo(dry.stream().map(ImportLocksTest::counts).toList());
  }

  @Test
  void aReadersImportLocksNoBookWhoseEntryStaysAsItIs() throws Exception {
    reader.importFile(SHELVED, "");

    try (LockHolder holder = new LockHolder(pool.getConnection(), ALL_BOOKS)) {
      assertThat(counts(reader.importFile(SHELVED, ""))).isEqualTo("DONE unchanged=1 0 0");
      assertThat(holder.waiting()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aReadersImportKeepsWhatTheyChangeWhileItWorks(boolean hadAnEntry) throws Exception {
    if (hadAnEntry) {
      reader.set(emma, "owned: false");
    }

    importWhile(
        "setLibraryEntry(bookId: %s, input: {notes: 'typed'})".formatted(emma), reader.client());

    assertThat(reader.entries()).containsExactly("Emma null [classics] 'typed' []");
  }

  @Test
  void aReadersImportFollowsABookThatIsMergedWhileItWorks() throws Exception {
    String survivor = editor.editor().addBook("title: \"Emma, a novel\", author: \"Jane Austen\"");

    importWhile(
        "mergeBooks(duplicateId: %s, intoId: %s)".formatted(emma, survivor), editor.editor());

    assertThat(reader.entries()).containsExactly("Emma, a novel null [classics] []");
  }

  @Test
  void rowsThatWouldOverfillAnEntryAreLeftOutOneByOne() {
    String file =
        IntStream.range(0, 100)
            .mapToObj(
                row ->
                    IntStream.range(0, 100)
                        .mapToObj(
                            read ->
                                "%d/%02d/%02d".formatted(1900 + row, 1 + read / 25, 1 + read % 25))
                        .collect(joining(", ", "Emma,Jane Austen,\"", "\"")))
            .collect(joining("\n", "title,author,Dates Read\n", ""));

    JsonNode job = reader.importFile(file, "");

    assertThat(job.get("problemCount").asInt()).isEqualTo(99);
    assertThat(Imports.problems(job).get(0)).startsWith("3 ").contains("too many shelves or reads");
    assertThat(reader.own("readingYears { year }").findValuesAsText("year"))
        .containsExactly("1900");
  }

  /**
   * The mutation gets the book's lock after the import has read it, but before the import writes.
   */
  private void importWhile(String mutation, Client caller) throws Exception {
    CompletableFuture<String> change;
    CompletableFuture<JsonNode> job;
    try (LockHolder holder = new LockHolder(pool.getConnection(), ALL_BOOKS)) {
      change = Together.start(() -> caller.mutate(mutation));
      holder.awaitWaiting(1);
      job = Together.start(() -> reader.importFile(SHELVED, ""));
      holder.awaitWaiting(2);
    }
    assertThat(change.join()).isIn("Book", "LibraryEntry");
    assertThat(counts(job.join())).isEqualTo("DONE unchanged=1 0 1");
  }

  private static String counts(JsonNode job) {
    return Imports.outcome(job) + " " + job.get("reviews") + " " + job.get("libraryEntries");
  }
}
