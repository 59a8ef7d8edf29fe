package colophon.formats.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** An upload whose encoding is settled, with notes on whatever had to be guessed. */
public record TextFile(Upload upload, Charset charset, List<ImportProblem> problems) {
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final char CTRL_Z = 0x1A;
  private static final int START_LENGTH = 4096;

  public static TextFile of(Upload upload, @Nullable Charset stated) throws IOException {
    byte[] start = upload.open().readNBytes(START_LENGTH);
    Charset wide = wideCharset(start);
    // "UTF-16" names no byte order, so the file's own is taken.
    Charset known =
        stated == null || (wide != null && wide.name().startsWith(stated.name())) ? wide : stated;
    if (known != null && !known.equals(UTF_8)) {
      return new TextFile(upload, known, List.of());
    }
    Utf8Census census = Utf8Census.of(upload);
    if (census.strays() == 0) {
      return new TextFile(upload, UTF_8, List.of());
    }
    if (known != null || isMarked(start, UTF_8) || census.characters() >= census.strays()) {
      String note =
          "The file is UTF-8, but has stray bytes: %d, the first on this line. Check the text there."
              .formatted(census.strays());
      return new TextFile(upload, UTF_8, notes(census.firstStrayLine(), note));
    }
    Charset guess = CodePages.guess(upload);
    String note =
        "The file is not UTF-8, and was read as %s. If letters look wrong, name the right code page with the encoding option."
            .formatted(guess.name());
    return new TextFile(upload, guess, notes(census.firstStrayLine(), note));
  }

  /** Starts after any byte-order mark. */
  public Reader open() throws IOException {
    InputStream bytes = upload.open();
    if (charset.canEncode() && isMarked(upload.open().readNBytes(4), charset)) {
      bytes.skipNBytes(mark(charset).length);
    }
    return charset.equals(UTF_8)
        ? new MendingUtf8Reader(bytes)
        : new InputStreamReader(bytes, charset);
  }

  /** DOS ends a file with Ctrl-Z, and some programs fill its last block with NULs. */
  public static int withoutPadding(char[] text, int start, int limit) {
    int end = limit;
    while (end > start && (text[end - 1] == 0 || text[end - 1] == CTRL_Z)) {
      end--;
    }
    return end;
  }

  /** Enough to tell the format by. */
  public String start() throws IOException {
    char[] start = new char[START_LENGTH];
    try (Reader text = open()) {
      return new String(start, 0, withoutPadding(start, 0, IOUtils.read(text, start)));
    }
  }

  private static List<ImportProblem> notes(int line, String note) {
    return List.of(new ImportProblem(line, null, note, false));
  }

  /** Without a mark, only the right width and byte order make ASCII of a header. */
  private static @Nullable Charset wideCharset(byte[] start) {
    List<Charset> candidates = List.of(UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE);
    return candidates.stream()
        .filter(charset -> isMarked(start, charset))
        .findFirst()
        .or(() -> candidates.stream().filter(charset -> showsAscii(start, charset)).findFirst())
        .orElse(null);
  }

  private static boolean showsAscii(byte[] start, Charset charset) {
    int[] text = new String(start, charset).codePoints().filter(c -> c != 0).limit(200).toArray();
    long ascii = IntStream.of(text).filter(c -> c < 0x7F).count();
    return ascii >= 3 && ascii > text.length / 5;
  }

  private static boolean isMarked(byte[] start, Charset charset) {
    byte[] mark = mark(charset);
    return mark.length > 1 && Arrays.equals(Arrays.copyOf(start, mark.length), mark);
  }

  private static byte[] mark(Charset charset) {
    return "\uFEFF".getBytes(charset);
  }
}
