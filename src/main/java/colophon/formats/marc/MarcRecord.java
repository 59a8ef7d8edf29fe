package colophon.formats.marc;

import colophon.formats.drafts.ImportOptions;
import colophon.formats.records.DraftBuilder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A MARC record whose text has been decoded, whichever kind of file it came from. */
record MarcRecord(String leader, Map<String, String> controlFields, List<DataField> fields) {

  record Subfield(char code, String text) {}

  record DataField(
      String tag, char firstIndicator, char secondIndicator, List<Subfield> subfields) {

    static final DataField NONE = new DataField("", ' ', ' ', List.of());

    /** The subfields with any of these codes, in the order of the field. */
    Stream<String> all(String codes) {
      return subfields.stream()
          .filter(subfield -> codes.indexOf(subfield.code()) >= 0)
          .map(subfield -> subfield.text().strip());
    }

    /** The first subfield with this code, or an empty text. */
    String first(char code) {
      return all(String.valueOf(code)).findFirst().orElse("");
    }

    String joined(String codes) {
      return all(codes).collect(Collectors.joining(" "));
    }
  }

  /** The fields with these tags, in the order of the tags. */
  Stream<DataField> all(String... tags) {
    return Stream.of(tags).flatMap(tag -> fields.stream().filter(field -> field.tag().equals(tag)));
  }

  DataField first(String... tags) {
    return all(tags).findFirst().orElse(DataField.NONE);
  }

  String control(String tag) {
    return controlFields.getOrDefault(tag, "");
  }

  /** UNIMARC has its title in field 200, and MARC 21 in field 245. One file may hold both kinds. */
  boolean isUnimarc() {
    return all("200").findAny().isPresent() && all("245").findAny().isEmpty();
  }

  /** The characters at these positions of a fixed-length field, or nothing if it is too short. */
  static String positions(String fixed, int first, int last) {
    return fixed.length() > last ? fixed.substring(first, last + 1) : "";
  }

  void readInto(DraftBuilder draft, ImportOptions options) {
    draft.identify(control("001"));
    draft.setContent(toString());
    draft.allowSharedIsbn();
    RecordTypes.refuseUnlessBook(this, draft, options);
    if (isUnimarc()) {
      new UnimarcBook(this, draft, options).read();
    } else {
      new Marc21Book(this, draft, options).read();
    }
    MarcItems.of(this).forEach(draft::addCopy);
  }
}
