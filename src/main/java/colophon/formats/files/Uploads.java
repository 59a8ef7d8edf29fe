package colophon.formats.files;

import io.quarkus.runtime.configuration.MemorySize;
import jakarta.inject.Singleton;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response.Status;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.apache.commons.io.input.BoundedInputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Takes the file out of a request's body, within the limit on its size. */
@Singleton
public class Uploads {
  private final long serverLimit;

  Uploads(
      @ConfigProperty(name = "colophon.import.max-size", defaultValue = "500M") MemorySize limit) {
    this.serverLimit = limit.asLongValue();
  }

  /** A declared length that is too large is refused before the first byte is asked for. */
  public Upload receive(
      InputStream body,
      @Nullable String contentType,
      @Nullable Long declaredLength,
      long callersLimit)
      throws IOException {
    long maxBytes = Math.min(serverLimit, callersLimit);
    if (declaredLength != null && declaredLength > maxBytes) {
      throw tooLarge(maxBytes);
    }
    InputStream bounded =
        BoundedInputStream.builder()
            .setInputStream(body)
            .setMaxCount(maxBytes + 1)
            .setOnMaxCount(
                (max, count) -> {
                  throw tooLarge(maxBytes);
                })
            .get();
    Upload upload =
        contentType != null && contentType.toLowerCase(Locale.ROOT).startsWith("multipart/")
            ? MultipartForm.fileOf(bounded, contentType, maxBytes)
            : Upload.of(bounded, maxBytes);
    if (upload.size() == 0) {
      upload.close();
      throw new BadRequestException(
          "The file is empty. Send it as the body, as curl --data-binary @books.csv does.");
    }
    return upload;
  }

  private static ClientErrorException tooLarge(long maxBytes) {
    return new ClientErrorException(
        "An upload may have at most %d MiB. Split the file and import each part."
            .formatted(maxBytes >> 20),
        Status.REQUEST_ENTITY_TOO_LARGE);
  }
}
