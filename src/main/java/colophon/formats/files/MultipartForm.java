package colophon.formats.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import colophon.platform.text.Text;
import jakarta.ws.rs.BadRequestException;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.MimeIOException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.RecursionMode;
import org.jspecify.annotations.Nullable;

/** Finds the file in a multipart body: the part that has a file name, or is itself named "file". */
final class MultipartForm {
  private static final Pattern FILE_PART =
      Pattern.compile("(?i);\\s*(?:filename\\*?=|name=\"?file\"?\\s*(?:;|$))");

  private static final Pattern FILE_NAME =
      Pattern.compile("(?i);\\s*filename=(?:\"([^\"]*)\"|([^;]*))");

  /** Strict, so that a body that breaks off is not taken for a shorter file. */
  private static final MimeConfig CONFIG =
      MimeConfig.custom().setStrictParsing(true).setMaxContentLen(-1).build();

  private MultipartForm() {}

  static Upload fileOf(InputStream body, String contentType, long maxBytes) throws IOException {
    MimeTokenStream parts = new MimeTokenStream(CONFIG);
    parts.setRecursionMode(RecursionMode.M_NO_RECURSE);
    try {
      parts.parseHeadless(body, contentType);
      Field disposition = skipToFile(parts);
      if (disposition == null) {
        throw new BadRequestException(
            "The form has no file. Send one, as curl -F file=@books.csv does.");
      }
      Upload upload = Upload.of(parts.getDecodedInputStream(), maxBytes);
      try {
        upload.setName(fileName(disposition));
        if (skipToFile(parts) != null) {
          throw new BadRequestException("The form has more than one file. Send one at a time.");
        }
        return upload;
      } catch (IOException | MimeException | RuntimeException e) {
        upload.close();
        throw e;
      }
    } catch (MimeException | MimeIOException e) {
      throw new BadRequestException(
          "The multipart body is malformed, or ends before its closing boundary.");
    }
  }

  /** Returns the header that names the next file, or null if there is no further file. */
  private static @Nullable Field skipToFile(MimeTokenStream parts)
      throws IOException, MimeException {
    Field disposition = null;
    for (EntityState at = parts.next(); at != EntityState.T_END_OF_STREAM; at = parts.next()) {
      if (at == EntityState.T_FIELD && namesFile(parts.getField())) {
        disposition = parts.getField();
      } else if (at == EntityState.T_BODY && disposition != null) {
        return disposition;
      }
    }
    return null;
  }

  /** Browsers send the name as raw UTF-8, and some send its folder too. */
  private static @Nullable String fileName(Field disposition) {
    Matcher name = FILE_NAME.matcher(new String(disposition.getRaw().toByteArray(), UTF_8));
    String path = name.find() ? requireNonNullElse(name.group(1), name.group(2)) : "";
    return Text.line(
        Text.truncate(
            Text.collapseSpaces(path.replaceFirst(".*[/\\\\]", "")), Upload.MAX_NAME_LENGTH),
        Upload.MAX_NAME_LENGTH);
  }

  private static boolean namesFile(Field header) {
    return header.getName().equalsIgnoreCase("Content-Disposition")
        && FILE_PART.matcher(header.getBody()).find();
  }
}
