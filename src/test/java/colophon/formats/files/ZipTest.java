package colophon.formats.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class ZipTest {
  @Test
  @SuppressWarnings("removal") // The library that reads zip files has a finalizer.
  void anUploadStaysOpenAfterItsZipIsCollected() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("books.csv"));
    }
    try (Upload upload = Upload.of(new ByteArrayInputStream(bytes.toByteArray()))) {
      var discarded = new WeakReference<>(new Zip(upload));
      await()
          .until(
              () -> {
                System.gc();
                return discarded.get() == null;
              });
      System.runFinalization();

      assertThat(upload.open().readAllBytes()).isEqualTo(bytes.toByteArray());
    }
  }
}
