package colophon.catalog.extensions;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.catalog.store.Cause;
import colophon.catalog.store.StoredBook;
import colophon.testing.Client;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A feature that the catalogue does not know takes part in merges, deletions and exports. */
@QuarkusTest
class BookExtensionTest {

  /**
   * A stand-in feature that keeps a sticker for some books. It adds no column while it has none.
   */
  @Singleton
  static class Stickers implements BookExtension {
    final Map<Long, String> byBook = new ConcurrentHashMap<>();

    @Override
    public void afterMerge(long duplicateId, long survivorId) {
      Optional.ofNullable(byBook.remove(duplicateId))
          .ifPresent(sticker -> byBook.put(survivorId, sticker));
    }

    @Override
    public void beforeDelete(List<StoredBook> books, Cause cause) {
      books.forEach(stored -> byBook.remove(stored.book().id));
    }

    @Override
    public Map<Long, String> reasonsToKeep(List<Long> bookIds) {
      return bookIds.stream()
          .filter(id -> "Reserved".equals(byBook.get(id)))
          .collect(Collectors.toMap(id -> id, id -> "it is reserved"));
    }

    @Override
    public List<ExportColumn> exportColumns() {
      return byBook.isEmpty()
          ? List.of()
          : List.of(
              new ExportColumn(
                  "sticker",
                  books -> books.stream().<Object>map(book -> byBook.get(book.id)).toList()));
    }
  }

  @Inject Stickers stickers;

  @AfterEach
  void removeStickers() {
    stickers.byBook.clear();
  }

  @Test
  void itsDataFollowsTheBook() {
    Client.emptyCatalogue();
    Client editor = Client.admin();
    editor.addBook("title: \"Persuasion\"");
    String survivor = editor.addBook("title: \"Emma\"");
    String duplicate = editor.addBook("title: \"Emma\"");
    stickers.byBook.put(Long.valueOf(duplicate), "Signed");

    editor.get(
        "mutation { mergeBooks(duplicateId: %s, intoId: %s) { __typename } }"
            .formatted(duplicate, survivor));
    assertThat(editor.fetch("/api/export?format=jsonl").asString().lines().map(Client::json))
        .map(book -> book.get("title").asText() + ": " + book.get("sticker").asText())
        .containsExactly("Persuasion: null", "Emma: Signed");

    editor.get("mutation { deleteBook(id: %s) }".formatted(survivor));
    assertThat(stickers.byBook).isEmpty();
  }

  @Test
  void itCanRefuseADeletionWithAReason() {
    Imports imports = Imports.intoEmptyCatalogue();
    JsonNode job = imports.run("title\nEmma\n");
    long id = imports.books("id").findValue("id").asLong();
    stickers.byBook.put(id, "Reserved");

    assertThat(imports.editor().error("mutation { deleteBook(id: %d) }".formatted(id)))
        .isEqualTo("CONFLICT: The book cannot be deleted, because it is reserved.");
    assertThat(Imports.problems(imports.undo(job, "")))
        .singleElement()
        .asString()
        .endsWith("stays, because it is reserved.");
    assertThat(imports.books("id")).hasSize(1);
  }
}
