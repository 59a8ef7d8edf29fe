package colophon.formats.marc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.ImportFormat;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.UnreadableFileException;
import colophon.formats.files.Upload;
import colophon.testing.MarcFiles;
import io.quarkus.arc.All;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A damaged ONIX or MARC file ends in drafts or in a refusal, never in another exception. */
@QuarkusTest
class MutatedRecordsTest {

  private static final byte[] MEANINGFUL = "<>/&;\"' 09:[]\u001B\u001D\u001E\u001F".getBytes(UTF_8);

  @Inject @All List<ImportFormat> formats;

  @Test
  void noMutationCausesAnException() throws IOException {
    List<byte[]> files =
        List.of(
            MarcFiles.binary(UTF_8, MarcTest.MARC_21, MarcTest.UNIMARC),
            MarcFiles.xml(MarcTest.MARC_21, MarcTest.UNIMARC),
            Files.readAllBytes(Path.of("src/test/resources/import/onix/reference-3.xml")),
            Files.readAllBytes(Path.of("src/test/resources/import/onix/short-2.1.xml")));
    Random random = new Random(1);
    int tries = Integer.getInteger("mutation.tries", 1_200);
    int withBooks = 0;
    for (int count = 0; count < tries; count++) {
      byte[] file = files.get(count % files.size()).clone();
      for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
        file[random.nextInt(file.length)] =
            random.nextBoolean()
                ? (byte) random.nextInt(256)
                : MEANINGFUL[random.nextInt(MEANINGFUL.length)];
      }
      withBooks += drafts(file).stream().anyMatch(BookDraft::hasTitle) ? 1 : 0;
    }
    assertThat(withBooks).isGreaterThan(tries / 4);
  }

  private List<BookDraft> drafts(byte[] file) throws IOException {
    List<BookDraft> drafts = new ArrayList<>();
    try (Upload upload = Upload.of(new ByteArrayInputStream(file))) {
      for (ImportFormat format : formats) {
        if (format.recognises(upload)) {
          format.open(upload, ImportOptions.NONE).drafts().forEachRemaining(drafts::add);
          break;
        }
      }
    } catch (UnreadableFileException refusal) {
      assertThat(refusal.reason()).isNotBlank();
    }
    return drafts;
  }
}
