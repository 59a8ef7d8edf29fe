package colophon.formats.records;

import colophon.formats.files.TextFile;
import colophon.formats.files.Upload;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises and decodes XML files. */
public final class XmlFiles {

  /** Comments and a DOCTYPE may come before the first element. */
  private static final int START_BYTES = 1 << 16;

  private static final Pattern OPENING =
      Pattern.compile("(?:\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF)?\\s*+<");
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.:-]{0,39})");

  private XmlFiles() {}

  /** Whether the file is XML and has this near its start, in any usual encoding. */
  public static boolean startsWith(Upload file, Pattern markup) throws IOException {
    String start = start(file);
    return OPENING.matcher(start).lookingAt() && markup.matcher(start).find();
  }

  /** A file that is valid UTF-8 or UTF-16 is read as that, because declarations are often wrong. */
  public static TextFile decode(Upload file, @Nullable Charset stated) throws IOException {
    TextFile detected = TextFile.of(file, stated);
    Matcher declaration = DECLARED_ENCODING.matcher(start(file));
    if (stated != null
        || detected.problems().isEmpty()
        || !declaration.find()
        || !Charset.isSupported(declaration.group(1))) {
      return detected;
    }
    Charset declared = Charset.forName(declaration.group(1));
    if (declared.name().startsWith("UTF") || declared.name().equals("US-ASCII")) {
      return detected;
    }
    // Files that declare Latin-1 often use the quotation marks and dashes of its Windows superset.
    return TextFile.of(
        file, declared.name().equals("ISO-8859-1") ? Charset.forName("windows-1252") : declared);
  }

  /** Without its zero bytes, the markup of UTF-16 reads as ASCII. */
  private static String start(Upload file) throws IOException {
    return new String(
            file.open().readNBytes(START_BYTES), java.nio.charset.StandardCharsets.ISO_8859_1)
        .replace("\0", "");
  }
}
