package colophon.covers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.text.Digests;
import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.Pictures;
import colophon.testing.Statements;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class CoversTest {

  private static final int MAX_BYTES = 5 << 20;

  @Inject CoversOfBooks chore;
  @Inject Database database;

  private Client admin;
  private String book;

  @BeforeEach
  void addBook() {
    Client.emptyCatalogue();
    admin = Client.admin();
    book = admin.addBook("title: \"Tides\"");
  }

  @ParameterizedTest
  @CsvSource({
    "\u00FF\u00D8\u00FF, image/jpeg, 20",
    "RIFF1234WEBPVP8L, image/webp, 262144",
    "RIFF1234WEBPVP8X, image/webp, 5242880"
  })
  void anImageIsKnownByItsBytesAndServedAsItWasSent(String signature, String type, int size) {
    byte[] image = Pictures.startingWith(signature, size);

    Response stored = admin.given().contentType("image/gif").body(image).put(path(book));

    String address = stored.path("url");
    assertThat(address).contains(HexFormat.of().formatHex(Digests.sha256(image)));
    Response served = Client.anonymous().fetch(address);
    assertThat(served.asByteArray()).isEqualTo(image);
    assertThat(served.contentType()).isEqualTo(type);
    assertThat(served.header("Cache-Control")).isEqualTo("public, max-age=31536000, immutable");
    assertThat(Client.anonymous().given().head(address).header("Content-Length"))
        .isEqualTo("" + size);
  }

  @Test
  void aFormGivesBothVersions() {
    byte[] small = Pictures.png(50);

    admin
        .given()
        .multiPart("small", "s.png", small)
        .multiPart("large", "l.png", Pictures.png(900))
        .put(path(book))
        .then()
        .statusCode(200);

    JsonNode cover =
        admin.get("{ book(id: %s) { cover { url smallUrl } } }".formatted(book)).get("cover");
    assertThat(admin.fetch(cover.get("smallUrl").asText()).asByteArray()).isEqualTo(small);
    assertThat(admin.fetch(cover.get("url").asText()).asByteArray()).hasSize(900);
  }

  @Test
  void aRefusalSaysWhyAndKeepsTheCover() {
    String kept = upload(book);
    String merged = admin.addBook("title: \"Tides\"");
    merge(merged, book);
    byte[] image = Pictures.png(20);

    refused(
        admin.given().body("<svg onload='x'/>".getBytes(UTF_8)).put(path(book)),
        415,
        "JPEG, PNG or WebP");
    refused(admin.given().put(path(book)), 415, "JPEG, PNG or WebP");
    refused(admin.given().body(Pictures.png(MAX_BYTES + 1)).put(path(book)), 413, "5 MiB");
    refused(admin.given().multiPart("small", "s", image).put(path(book)), 400, "named large");
    refused(admin.given().multiPart("file", "s", image).put(path(book)), 400, "named large");
    refused(admin.given().body(image).put(path("0")), 404, "no book");
    refused(admin.given().delete(path(merged)), 409, "merged into");
    refused(Account.create("CLERK").client().given().body(image).put(path(book)), 403, "role");
    refused(Client.anonymous().given().delete(path(book)), 401, "token");
    refused(admin.fetch(path(book)), 405, "PUT, DELETE");
    refused(admin.fetch("/covers/" + "0".repeat(64) + ".png"), 404, "No cover");
    refused(admin.fetch("/covers/x.svg"), 404, "No cover");

    assertThat(coverOf(book)).isEqualTo(kept);
  }

  @Test
  void aChangeIsAnEventButNoVersionAndCanBeTakenBack() {
    admin.mutate(
        "updateBook(id: %s, input: {coverUrl: 'https://example.org/a.jpg'})".formatted(book));
    String cursor = admin.get("{ bookChanges { cursor } }").get("cursor").asText();
    byte[] image = Pictures.png(30);
    String first = Pictures.upload(admin, book, image);
    Pictures.upload(admin, book, image);
    upload(book);
    admin.given().delete(path(book)).then().statusCode(204);
    assertThat(coverOf(book)).isEqualTo("https://example.org/a.jpg");
    JsonNode history = history(book);
    assertThat(history).hasSize(3);

    JsonNode restored =
        admin.mutate(
            "restoreCover(id: %s)".formatted(history.at("/2/id")),
            "... on Book { version cover { url } }");

    assertThat(restored.at("/cover/url").asText()).isEqualTo(first);
    assertThat(restored.get("version").asInt()).isEqualTo(2);
    assertThat(
            admin
                .get("{ bookChanges(after: \"%s\") { events { bookId } } }".formatted(cursor))
                .findValuesAsText("bookId"))
        .containsExactly(book, book, book, book);
  }

  @Test
  void aListOfBooksTakesOneStatementForItsCovers() {
    IntStream.range(0, 5).forEach(number -> upload(admin.addBook("title: \"More\"")));

    assertThat(Statements.during(() -> Client.anonymous().get("{ books { cover { smallUrl } } }")))
        .isEqualTo(2);
  }

  @Test
  void aCoverKeepsItsBookFromAnUndoAndComesBackFromTheTrash() {
    Imports imports = new Imports(admin);
    JsonNode job = imports.run("title\nImported\n");
    String imported = admin.get("{ search(term: \"Imported\") { id } }").at("/0/id").asText();
    String cover = upload(imported);

    assertThat(Imports.problems(imports.undo(job, "")))
        .singleElement()
        .asString()
        .contains("in use");
    admin.get("mutation { deleteBook(id: %s) }".formatted(imported));
    age();
    admin.mutate("restoreBook(id: %s)".formatted(imported));

    assertThat(coverOf(imported)).isEqualTo(cover);
    assertThat(admin.fetch(cover).statusCode()).isEqualTo(200);
  }

  @Test
  void onlyReplacedCoversExpire() {
    String replaced = upload(book);
    String present = upload(book);
    String duplicate = admin.addBook("title: \"Tides\"");
    String survivor = admin.addBook("title: \"Tides\"");
    String ofDuplicate = upload(duplicate);
    upload(survivor);
    merge(duplicate, survivor);

    age();

    assertThat(
            Stream.of(replaced, present, ofDuplicate)
                .map(address -> admin.fetch(address).statusCode()))
        .containsExactly(404, 200, 200);
    assertThat(history(book)).hasSize(1);
  }

  /**
   * In the model, a survivor shows its own cover, or else that of its earliest duplicate with one.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void mergesCanBeUndoneInAnyOrder(int seed) {
    Random random = new Random(seed);
    List<String> books =
        IntStream.range(0, 4).mapToObj(number -> admin.addBook("title: \"Tides\"")).toList();
    Map<String, String> own = new HashMap<>();
    for (int step = 0; step < 8; step++) {
      String id = books.get(random.nextInt(books.size()));
      if (random.nextInt(3) == 0) {
        admin.given().delete(path(id)).then().statusCode(204);
        own.remove(id);
      } else {
        own.put(id, upload(id));
      }
    }
    List<String> merged = new ArrayList<>(books.subList(0, 1));
    for (int step = 0; step < 12; step++) {
      String id = books.get(1 + random.nextInt(3));
      if (merged.remove(id)) {
        assertThat(admin.mutate("undoMerge(duplicateId: %s)".formatted(id))).isEqualTo("Book");
        assertThat(coverOf(id)).isEqualTo(own.getOrDefault(id, ""));
      } else {
        merge(id, books.get(0));
        merged.add(id);
      }
      List<String> candidates = merged.stream().filter(own::containsKey).map(own::get).toList();
      assertThat(coverOf(books.get(0)))
          .as("step %d", step)
          .isEqualTo(candidates.isEmpty() ? "" : candidates.get(0));
    }
  }

  private void age() {
    database.execute(
        Sql.of(
            "update cover_change set at = at - interval '2 years'; update cover_image set stored_at"
                + " = stored_at - interval '2 years'"));
    chore.removeExpired();
  }

  private void merge(String duplicate, String survivor) {
    assertThat(
            admin.mutate("mergeBooks(duplicateId: %s, intoId: %s)".formatted(duplicate, survivor)))
        .isEqualTo("Book");
  }

  private String upload(String id) {
    return Pictures.upload(admin, id, Pictures.png(40));
  }

  private String coverOf(String id) {
    return admin.get("{ book(id: %s) { cover { url } } }".formatted(id)).at("/cover/url").asText();
  }

  private JsonNode history(String id) {
    return admin.get("{ book(id: %s) { coverHistory { id } } }".formatted(id)).get("coverHistory");
  }

  private static String path(String id) {
    return "/api/books/" + id + "/cover";
  }

  private static void refused(Response answer, int status, String reason) {
    assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(status);
    assertThat(Client.json(answer.asString()).get("detail").asText()).contains(reason);
  }
}
