package colophon.formats.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.runtime.configuration.MemorySize;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class UploadsTest {
  private static final int LIMIT = 1 << 20;

  private final Uploads uploads = new Uploads(new MemorySize(BigInteger.valueOf(LIMIT)));

  @Test
  void takesABodyOfExactlyTheLimit() throws IOException {
    try (Upload upload =
        uploads.receive(new ByteArrayInputStream(new byte[LIMIT]), null, null, Long.MAX_VALUE)) {
      assertThat(upload.open().readAllBytes()).hasSize(LIMIT);
    }
  }

  @Test
  void stopsReadingABodyOfUndeclaredLengthAtTheLimit() {
    ByteArrayInputStream body = new ByteArrayInputStream(new byte[3 * LIMIT]);

    assertThatThrownBy(() -> uploads.receive(body, null, null, Long.MAX_VALUE))
        .hasMessageContaining("at most 1 MiB");
    assertThat(body.available()).isEqualTo(2 * LIMIT - 1);
  }
}
