package colophon.formats.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of a file that is not Unicode. The detector library knows other scripts,
 * but cannot tell the Latin code pages apart: of those, the one that spells least oddly is taken.
 */
final class CodePages {
  static final Charset WESTERN = Charset.forName("windows-1252");

  private static final List<Charset> OTHER_LATIN =
      Stream.of("windows-1250", "x-MacRoman", "IBM850", "ISO-8859-2")
          .filter(Charset::isSupported)
          .map(Charset::forName)
          .toList();
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final int LONGEST_WORD = 200;

  private static final Pattern ODDITY =
      Pattern.compile(
          String.join(
              "|",
              // Undefined bytes, box drawing, and signs that a list of books has no use for.
              "[\\uFFFD\\x80-\\x9F\\u2200-\\u25FF\\u02C6-\\u02DDƒ†‡‰¤¦¨¬¯¸¹³¼¾±µ‗‚Ÿ¢¶ﬁﬂ]",
              // A capital or a sign within a word.
              "(?<=\\p{Ll})[\\p{Lu}&&\\P{ASCII}]",
              "(?<=\\p{L})[^\\p{L}\\p{ASCII}’´–—…·\\xAD](?=\\p{Ll})",
              "(?<=\\p{L})[¿¡£¥]|[£¥](?=\\p{L})",
              // What Czech, Polish and Hungarian letters become in windows-1252.
              "[ìù](?=\\p{L})|[èÈ](?=[aeiouáíý])|ø(?=[áíìi])|ñ(?=[cs])|æ\\b"));

  private CodePages() {}

  static Charset guess(Upload upload) throws IOException {
    byte[] words = wordsBeyondAscii(upload);
    long high = IntStream.range(0, words.length).filter(at -> words[at] < 0).count();
    long letters = IntStream.range(0, words.length).filter(at -> words[at] >= 'A').count();
    if (letters < high && hasLongRun(words)) {
      UniversalDetector detector = new UniversalDetector();
      detector.handleData(words);
      detector.dataEnd();
      String name = detector.getDetectedCharset();
      // The detector takes windows-1251 with few capitals for its rare Macintosh relative.
      return Charset.forName(
          name == null || name.equals("MACCYRILLIC") || !Charset.isSupported(name)
              ? "windows-1251"
              : name);
    }
    long western = oddities(words, WESTERN);
    return OTHER_LATIN.stream()
        .min(Comparator.comparingLong(charset -> oddities(words, charset)))
        .filter(best -> western * 10 > high && oddities(words, best) * 2 < western)
        .orElse(WESTERN);
  }

  private static boolean hasLongRun(byte[] words) {
    return Pattern.compile("\\P{ASCII}{4}").matcher(new String(words, ISO_8859_1)).find();
  }

  private static long oddities(byte[] words, Charset charset) {
    return ODDITY.matcher(new String(words, charset)).results().count();
  }

  /** From anywhere in the file, since the first thousand rows may be plain English. */
  private static byte[] wordsBeyondAscii(Upload upload) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    InputStream bytes = upload.open();
    byte[] buffer = new byte[1 << 16];
    for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
      int start = 0;
      boolean wanted = false;
      for (int at = 0; at <= count; at++) {
        if (at < count && !endsWord(buffer[at])) {
          wanted |= buffer[at] < 0;
          continue;
        }
        if (wanted) {
          sample.write(buffer, start, Math.min(at - start, LONGEST_WORD));
          sample.write(' ');
        }
        start = at + 1;
        wanted = false;
      }
      if (sample.size() > SAMPLE_BYTES) {
        break;
      }
    }
    return sample.toByteArray();
  }

  /** From "@" upwards, a byte may be the second half of an East Asian character. */
  private static boolean endsWord(byte next) {
    return next >= 0 && next < '@';
  }
}
