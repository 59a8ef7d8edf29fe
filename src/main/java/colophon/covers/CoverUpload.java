package colophon.covers;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.BadRequestException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.MimeIOException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.RecursionMode;
import org.jspecify.annotations.Nullable;

/** The body of a request that sets a cover: one image, or a form with a large and a small one. */
final class CoverUpload implements Closeable {

  private static final String LARGE = "large";
  private static final String SMALL = "small";
  private static final int MAX_LARGE_MEBIBYTES = 5;
  private static final int MAX_SMALL_MEBIBYTES = 1;
  private static final Pattern PART_NAME = Pattern.compile("(?i);\\s*name=\"?([^\";]*)");

  private final Map<String, Image> images = new HashMap<>();

  void read(InputStream body, @Nullable String contentType) throws IOException {
    if (contentType != null && contentType.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
      readForm(body, contentType);
    } else {
      add(LARGE, body);
    }
    if (!images.containsKey(LARGE)) {
      throw wrongParts();
    }
  }

  Image large() {
    return requireNonNull(images.get(LARGE));
  }

  Image small() {
    return images.getOrDefault(SMALL, large());
  }

  private void readForm(InputStream body, String contentType) throws IOException {
    // Strict, so that a body that breaks off is not taken for a shorter image.
    MimeTokenStream parts = new MimeTokenStream(MimeConfig.custom().setStrictParsing(true).build());
    parts.setRecursionMode(RecursionMode.M_NO_RECURSE);
    try {
      parts.parseHeadless(body, contentType);
      String name = "";
      for (EntityState at = parts.next(); at != EntityState.T_END_OF_STREAM; at = parts.next()) {
        if (at == EntityState.T_FIELD
            && parts.getField().getName().equalsIgnoreCase("Content-Disposition")) {
          Matcher named = PART_NAME.matcher(parts.getField().getBody());
          name = named.find() ? named.group(1) : "";
        } else if (at == EntityState.T_BODY) {
          add(name, parts.getDecodedInputStream());
        }
      }
    } catch (MimeException | MimeIOException e) {
      throw new BadRequestException(
          "The multipart body is malformed, or ends before its closing boundary.");
    }
  }

  private void add(String part, InputStream content) throws IOException {
    if (images.containsKey(part)) {
      throw wrongParts();
    }
    images.put(
        part,
        switch (part) {
          case LARGE -> Image.receive(content, MAX_LARGE_MEBIBYTES, "A cover");
          case SMALL -> Image.receive(content, MAX_SMALL_MEBIBYTES, "The small version of a cover");
          default -> throw wrongParts();
        });
  }

  private static BadRequestException wrongParts() {
    return new BadRequestException(
        "The form must have one part named large, and may have one named small.");
  }

  @Override
  public void close() throws IOException {
    for (Image image : images.values()) {
      image.close();
    }
  }
}
