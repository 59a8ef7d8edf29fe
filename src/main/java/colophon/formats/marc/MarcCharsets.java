package colophon.formats.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.formats.records.BadRecordException;
import colophon.formats.records.DraftBuilder;
import java.nio.charset.Charset;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.marc4j.converter.impl.AnselToUnicode;
import org.marc4j.converter.impl.Iso5426ToUnicode;

/**
 * Decides the character set of each binary record by its bytes, because leaders are often wrong.
 */
final class MarcCharsets {

  private static final char ESCAPE = 0x1B;

  /**
   * In MARC-8 an accent comes before its letter. One that comes before no letter is Latin-1 text.
   */
  private static final Pattern NOT_MARC_8 = Pattern.compile("[\\xE0-\\xFE][ ,.\\x1E\\x1F]");

  /** The same test for UNIMARC, whose ISO 5426 has its accents elsewhere. */
  private static final Pattern ISO_5426_ACCENT = Pattern.compile("[\\xC1-\\xDD][A-Za-z]");

  private final @Nullable Charset stated;
  private final AnselToUnicode marc8 = new AnselToUnicode((severity, message) -> damaged = true);
  private final Iso5426ToUnicode iso5426 = new Iso5426ToUnicode();
  private boolean damaged;

  MarcCharsets(@Nullable Charset stated) {
    this.stated = stated;
    marc8.setTranslateNCR(true);
  }

  /** The decoder takes text in which each character stands for one byte. */
  UnaryOperator<String> decoderFor(byte[] record, boolean unimarc, DraftBuilder draft) {
    if (stated != null) {
      return decoding(stated);
    }
    String raw = new String(record, ISO_8859_1);
    String asUtf8 = new String(record, UTF_8);
    long invalid = asUtf8.chars().filter(character -> character == '\uFFFD').count();
    long valid = asUtf8.chars().filter(character -> character > 0x7F).count() - invalid;
    boolean escapes = raw.indexOf(ESCAPE) >= 0;
    if (valid > invalid) {
      if (invalid > 0 && !raw.contains("\u00EF\u00BF\u00BD")) {
        draft.report(null, "It is UTF-8, but has stray bytes. Check its text.");
      }
      return text -> withoutSecondEncoding(decoding(UTF_8).apply(text));
    }
    boolean latin1 =
        unimarc ? !ISO_5426_ACCENT.matcher(raw).find() : NOT_MARC_8.matcher(raw).find();
    if (invalid > 0 && latin1 && !escapes) {
      draft.report(
          null,
          "It is in neither UTF-8 nor MARC's own character set, and was read as windows-1252. If"
              + " letters look wrong, use the encoding option.");
      return decoding(Charset.forName("windows-1252"));
    }
    if (invalid > 0 && !unimarc && raw.charAt(9) == 'a') {
      draft.report(
          null,
          "Its leader says UTF-8, but its bytes do not, so it was read as MARC-8. Check its text.");
    }
    damaged = false;
    return unimarc ? iso5426::convert : text -> fromMarc8(text, draft);
  }

  private String fromMarc8(String text, DraftBuilder draft) {
    if (text.chars()
        .allMatch(character -> character < 0x7F && character != ESCAPE && character != '&')) {
      return text;
    }
    boolean reported = damaged;
    try {
      String decoded = marc8.convert(text);
      if (damaged && !reported) {
        draft.report(null, "It has bytes that are not valid MARC-8. Check its text.");
      }
      return decoded;
    } catch (RuntimeException e) {
      throw new BadRecordException(
          "Its text is not valid MARC-8. If the file is in another character set, use the encoding"
              + " option.");
    }
  }

  /**
   * Some systems encode UTF-8 twice, so that "é" becomes "Ã©". Real text does not look like that.
   */
  private static String withoutSecondEncoding(String text) {
    String again = decoding(UTF_8).apply(text);
    return text.chars().allMatch(character -> character <= 0xFF) && again.indexOf('\uFFFD') < 0
        ? again
        : text;
  }

  private static UnaryOperator<String> decoding(Charset charset) {
    return text -> new String(text.getBytes(ISO_8859_1), charset);
  }
}
