package colophon.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookValues;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.DraftOrigin;
import colophon.formats.drafts.DraftSource;
import colophon.formats.drafts.ImportFormat;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.Upload;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A bean is all that a further format needs. */
@QuarkusTest
class ImportFormatPlugTest {

  /** A marker line, and then one title on each line. */
  @Singleton
  static class TitleList implements ImportFormat {
    private static final String MARKER = "%TITLE-LIST\n";

    @Override
    public boolean recognises(Upload file) throws IOException {
      return new String(file.open().readNBytes(MARKER.length()), UTF_8).equals(MARKER);
    }

    @Override
    public DraftSource open(Upload file, ImportOptions options) throws IOException {
      List<BookDraft> drafts = new ArrayList<>();
      for (String title : new String(file.open().readAllBytes(), UTF_8).lines().skip(1).toList()) {
        BookValues values = new BookValues();
        values.put(BookFields.TITLE, title);
        drafts.add(
            new BookDraft(
                drafts.size() + 2,
                values,
                List.of(),
                null,
                null,
                BookDraft.Personal.NOTHING,
                null,
                List.of(),
                DraftOrigin.UNKNOWN));
      }
      return new DraftSource(
          "a list of titles", drafts.size(), List.of(), List.of(), drafts.iterator());
    }
  }

  @Test
  void itsDraftsAreMatchedAndStoredLikeAnyOthers() {
    Imports imports = Imports.intoEmptyCatalogue();

    JsonNode job = imports.run("%TITLE-LIST\nEmma\nPersuasion\nEmma\n");

    assertThat(job.get("format").asText()).isEqualTo("a list of titles");
    assertThat(imports.books("title").findValuesAsText("title"))
        .containsExactly("Emma", "Persuasion");
  }
}
