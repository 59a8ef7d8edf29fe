package colophon.formats.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import colophon.formats.drafts.DraftSource;
import colophon.formats.drafts.ImportFormat;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.Upload;
import colophon.formats.records.BadRecordException;
import colophon.formats.records.RecordDrafts;
import colophon.formats.records.RecordReader;
import jakarta.inject.Singleton;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;

/** MARC records in ISO 2709, the usual ".mrc" file. */
@Singleton
class BinaryMarcFormat implements ImportFormat {

  static final int RECORD_END = 0x1D;

  /** The format allows 99,999 bytes, but some systems write longer records. */
  private static final int MAX_RECORD_BYTES = 1_000_000;

  /** A leader and a directory. The first record may be the bad one, so a later one counts too. */
  private static final Pattern RECORD_START =
      Pattern.compile(
          "(?s)(?:^(?:\\xEF\\xBB\\xBF)?|\\x1D)[\\r"
              + "\\n"
              + "]*+[0-9]{5}.{19}(?:\\w{3}[0-9]{9})(?:\\x1E|(?:\\w{3}[0-9]{9})(?:\\x1E|\\w{3}[0-9]{9}))");

  @Override
  public boolean recognises(Upload file) throws IOException {
    return RECORD_START.matcher(new String(file.open().readNBytes(1 << 17), ISO_8859_1)).find();
  }

  @Override
  public DraftSource open(Upload file, ImportOptions options) throws IOException {
    return RecordDrafts.open(
        "MARC (ISO 2709)", List.of(), records(file, options), records(file, options));
  }

  /** Records are cut at their terminator and not by their stated length, which is often wrong. */
  private static RecordReader records(Upload file, ImportOptions options) {
    InputStream bytes = new BufferedInputStream(file.open(), 1 << 16);
    Iso2709 parser = new Iso2709(options.encoding());
    return () -> {
      byte[] record = nextRecord(bytes);
      return record.length == 0
          ? null
          : draft -> {
            if (record.length >= MAX_RECORD_BYTES) {
              throw new BadRecordException("It has " + MAX_RECORD_BYTES + " bytes or more.");
            }
            parser.parse(record, draft).readInto(draft, options);
          };
    };
  }

  private static byte[] nextRecord(InputStream bytes) throws IOException {
    ByteArrayOutputStream record = new ByteArrayOutputStream();
    for (int next = bytes.read(); next >= 0; next = bytes.read()) {
      // Line breaks, padding and a byte-order mark may stand between records.
      if (record.size() == 0 && (next <= ' ' || next > '~')) {
        continue;
      }
      if (record.size() < MAX_RECORD_BYTES) {
        record.write(next);
      }
      if (next == RECORD_END) {
        break;
      }
    }
    return record.toByteArray();
  }
}
