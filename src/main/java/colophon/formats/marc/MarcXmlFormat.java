package colophon.formats.marc;

import colophon.formats.drafts.DraftSource;
import colophon.formats.drafts.ImportFormat;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.TextFile;
import colophon.formats.files.Upload;
import colophon.formats.records.RecordDrafts;
import colophon.formats.records.RecordReader;
import colophon.formats.records.XmlElement;
import colophon.formats.records.XmlFiles;
import colophon.formats.records.XmlRecords;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** MARC records in MARCXML. It does not use marc4j's XML reader, which would follow a DOCTYPE. */
@Singleton
class MarcXmlFormat implements ImportFormat {

  private static final Pattern MARKUP =
      Pattern.compile("<(?:[\\w.-]+:)?(?:leader|controlfield|datafield)[\\s>]");
  private static final Pattern CONTROL_NUMBER =
      Pattern.compile("<controlfield[^<>]*?[\"']001[\"'][^<>]*+>([^<]*+)");

  @Override
  public boolean recognises(Upload file) throws IOException {
    return XmlFiles.startsWith(file, MARKUP);
  }

  @Override
  public DraftSource open(Upload file, ImportOptions options) throws IOException {
    TextFile text = XmlFiles.decode(file, options.encoding());
    return RecordDrafts.open(
        "MARCXML", text.problems(), records(text, options), records(text, options));
  }

  private static RecordReader records(TextFile file, ImportOptions options) throws IOException {
    XmlRecords records = new XmlRecords(file, Set.of("record"));
    return () -> {
      XmlRecords.Chunk chunk = nextWithFields(records);
      return chunk == null
          ? null
          : draft -> {
            Matcher controlNumber = CONTROL_NUMBER.matcher(chunk.xml());
            draft.identify(controlNumber.find() ? controlNumber.group(1) : "");
            draft.reportUnknownEntities(chunk);
            convert(records.parse(chunk, UnaryOperator.identity())).readInto(draft, options);
          };
    };
  }

  /** OAI-PMH and SRU wrap each MARC record in a "record" of their own, which has no MARC fields. */
  private static XmlRecords.@Nullable Chunk nextWithFields(XmlRecords records) throws IOException {
    XmlRecords.Chunk chunk = records.next();
    while (chunk != null && !MARKUP.matcher(chunk.xml()).find()) {
      chunk = records.next();
    }
    return chunk;
  }

  private static MarcRecord convert(XmlElement record) {
    Map<String, String> controlFields = new LinkedHashMap<>();
    record
        .all("controlfield")
        .forEach(field -> controlFields.putIfAbsent(field.attribute("tag"), fixedText(field)));
    return new MarcRecord(
        fixedText(record.first("leader")),
        controlFields,
        record.all("datafield").map(MarcXmlFormat::dataField).toList());
  }

  private static MarcRecord.DataField dataField(XmlElement field) {
    return new MarcRecord.DataField(
        field.attribute("tag"),
        character(field, "ind1"),
        character(field, "ind2"),
        field
            .all("subfield")
            .map(
                subfield ->
                    new MarcRecord.Subfield(character(subfield, "code"), fixedText(subfield)))
            .toList());
  }

  /** Leading spaces stay, because values are found by their position. */
  private static String fixedText(XmlElement element) {
    return element.content().stream()
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .collect(Collectors.joining());
  }

  private static char character(XmlElement element, String attribute) {
    return (element.attribute(attribute) + " ").charAt(0);
  }
}
