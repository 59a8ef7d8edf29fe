package colophon.formats.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import colophon.formats.records.BadRecordException;
import colophon.formats.records.DraftBuilder;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.marc4j.MarcStreamReader;
import org.marc4j.converter.impl.CodeTableGenerated;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.impl.MarcFactoryImpl;

/** Parses one binary record with marc4j, which looks up the two registered classes by name. */
@RegisterForReflection(targets = {MarcFactoryImpl.class, CodeTableGenerated.class})
final class Iso2709 {

  private static final int LEADER_LENGTH = 24;
  private static final int MAX_LENGTH = 99_999;

  /**
   * The end of the directory, and the first field after it, which is usually the control number.
   */
  private static final Pattern FIRST_FIELD =
      Pattern.compile("(?s).{24}001[^\\x1E]*+\\x1E([ -~]{1,60})\\x1E");

  private final MarcCharsets charsets;

  Iso2709(@Nullable Charset stated) {
    this.charsets = new MarcCharsets(stated);
    // Without this, marc4j searches the disk and the class path for a factory for every record.
    System.setProperty(MarcFactory.class.getName(), MarcFactoryImpl.class.getName());
  }

  /** Throws {@link BadRecordException} if the record is damaged. */
  MarcRecord parse(byte[] bytes, DraftBuilder draft) {
    String raw = new String(bytes, ISO_8859_1);
    Matcher controlNumber = FIRST_FIELD.matcher(raw);
    draft.identify(controlNumber.lookingAt() ? controlNumber.group(1) : "");
    if (bytes[bytes.length - 1] != BinaryMarcFormat.RECORD_END) {
      throw new BadRecordException("It has no end, so the file may be cut short.");
    } else if (bytes.length > MAX_LENGTH) {
      throw new BadRecordException(
          "It is longer than the 99,999 bytes that ISO 2709 allows. Export it as MARCXML.");
    }
    org.marc4j.marc.Record parsed = read(raw);
    boolean unimarc = convert(parsed, UnaryOperator.identity()).isUnimarc();
    return convert(parsed, charsets.decoderFor(bytes, unimarc, draft));
  }

  /** Each byte is read as one character. The text is decoded once its character set is known. */
  private static org.marc4j.marc.Record read(String raw) {
    try {
      return new MarcStreamReader(
              new ByteArrayInputStream(withMeasuredLengths(raw).getBytes(ISO_8859_1)), "ISO-8859-1")
          .next();
    } catch (RuntimeException e) {
      // Besides its own exception, marc4j throws several of the JDK's at a damaged record.
      throw new BadRecordException(
          "It is damaged: its leader or its directory does not fit its fields.");
    }
  }

  /**
   * Many systems count characters where the format counts bytes. If there is one directory entry
   * for each field, the lengths and positions are measured again from the fields' terminators.
   */
  private static String withMeasuredLengths(String raw) {
    String[] parts = raw.substring(0, raw.length() - 1).split("\u001E", 0);
    String directory = parts[0].substring(LEADER_LENGTH);
    int count = parts.length - 1;
    if (directory.length() == 12 * count) {
      List<String> entries =
          IntStream.range(0, count)
              .mapToObj(index -> directory.substring(12 * index, 12 * index + 12))
              .sorted(Comparator.comparing(entry -> entry.substring(7)))
              .toList();
      StringBuilder measured = new StringBuilder();
      for (int index = 0, start = 0; index < count; start += parts[++index].length() + 1) {
        measured
            .append(entries.get(index), 0, 3)
            .append(digits(parts[index + 1].length() + 1, 4))
            .append(digits(start, 5));
      }
      return digits(raw.length(), 5)
          + raw.substring(5, 10)
          + "22"
          + digits(parts[0].length() + 1, 5)
          + raw.substring(17, LEADER_LENGTH)
          + measured
          + raw.substring(parts[0].length());
    }
    return digits(raw.length(), 5) + raw.substring(5);
  }

  private static String digits(int number, int width) {
    String text = Integer.toString(number);
    return "0".repeat(Math.max(0, width - text.length())) + text;
  }

  private static MarcRecord convert(org.marc4j.marc.Record parsed, UnaryOperator<String> decoder) {
    Map<String, String> controlFields = new LinkedHashMap<>();
    parsed
        .getControlFields()
        .forEach(field -> controlFields.putIfAbsent(field.getTag(), field.getData()));
    List<MarcRecord.DataField> fields =
        parsed.getDataFields().stream()
            .map(
                field ->
                    new MarcRecord.DataField(
                        field.getTag(),
                        field.getIndicator1(),
                        field.getIndicator2(),
                        field.getSubfields().stream()
                            .map(
                                subfield ->
                                    new MarcRecord.Subfield(
                                        subfield.getCode(), decoder.apply(subfield.getData())))
                            .toList()))
            .toList();
    return new MarcRecord(parsed.getLeader().marshal(), controlFields, fields);
  }
}
