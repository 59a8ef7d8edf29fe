package colophon.formats.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Names the files that people send by mistake, and says what to send instead. */
public final class OtherFormats {
  public static final String SAVE_AS = "Save it as xlsx or CSV and send that.";
  public static final String UNPACK = "Unpack it and send the file inside.";
  public static final String EXPORT = "Export the books as CSV, TSV, xlsx or JSON and send that.";

  private record Kind(Pattern start, String name, String advice) {
    Kind(String start, String name, String advice) {
      this(Pattern.compile(start, Pattern.DOTALL), name, advice);
    }
  }

  private static final List<Kind> BY_BYTES =
      List.of(
          new Kind("%PDF-", "a PDF document", EXPORT),
          new Kind(
              "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|RIFF.{4}WEBP|II\\*\\x00|MM\\x00\\*|BM.{4}\\x00{4}",
              "an image", EXPORT),
          new Kind("\\x00{3}.ftyp", "an image or a video", EXPORT),
          new Kind("SQLite format 3", "an SQLite database", EXPORT),
          new Kind(
              "\\d{5}[a-z]{2}.{3}22\\d{5}.{3}45",
              "a damaged file of MARC records", "Export it and send it again."),
          new Kind(
              "=LDR  ",
              "MARC records as mnemonic text (mrk)",
              "Save them as binary MARC (mrc) or MARCXML and send that."),
          new Kind("\\{\\\\rtf", "an RTF document", EXPORT),
          new Kind("PAR1[\\x00-\\x1F]", "a Parquet file", EXPORT),
          new Kind(
              "7z\\xBC\\xAF|Rar!\\x1A|BZh\\d1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|\\x1F\\x8B|.{257}ustar[\\x00"
                  + " ][0 ]",
              "an archive (7z, rar, bzip2, xz, zstd, tar, or gzip within gzip)",
              UNPACK));

  private static final List<Kind> BY_TEXT =
      List.of(
          new Kind(
              "(?i)\\s*+<(?:!doctype html|html|head|body|table|meta|div)\\b",
              "an HTML page",
              "If it holds the books, open it in a spreadsheet and save it as xlsx or CSV."),
          new Kind(
              "\\s*+<(?:\\?xml|!--|!DOCTYPE|[\\w:]++(?:>\\s*+<|\\s++[\\w:]++=))",
              "XML that is neither ONIX nor MARCXML",
              EXPORT));

  private OtherFormats() {}

  public static void refuseBySignature(Upload upload) throws IOException {
    refuse(BY_BYTES, new String(upload.open().readNBytes(512), ISO_8859_1));
  }

  public static void refuseByText(String start) {
    refuse(BY_TEXT, start);
    long controls = start.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    if (controls > 2 && controls > start.length() / 25) {
      throw refusal("binary data, not text", EXPORT);
    }
  }

  public static UnreadableFileException refusal(String name, String advice) {
    return new UnreadableFileException("The file seems to be " + name + ". " + advice);
  }

  public static UnreadableFileException passwordRefusal() {
    return refusal("a workbook with a password", "Save it without a password and send that.");
  }

  private static void refuse(List<Kind> kinds, String start) {
    for (Kind kind : kinds) {
      if (kind.start.matcher(start).lookingAt()) {
        throw refusal(kind.name, kind.advice);
      }
    }
  }
}
