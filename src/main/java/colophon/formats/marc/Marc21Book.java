package colophon.formats.marc;

import static colophon.formats.marc.CataloguedValues.plain;
import static colophon.formats.marc.MarcRecord.positions;

import colophon.catalog.fields.BookFields;
import colophon.catalog.values.BookFormat;
import colophon.catalog.values.SortTitles;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.marc.MarcRecord.DataField;
import colophon.formats.records.DraftBuilder;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a bibliographic record in MARC 21. */
final class Marc21Book {

  private final MarcRecord record;
  private final DraftBuilder draft;
  private final CataloguedValues values;

  Marc21Book(MarcRecord record, DraftBuilder draft, ImportOptions options) {
    this.record = record;
    this.draft = draft;
    this.values = new CataloguedValues(draft, options);
  }

  void read() {
    readTitle();
    readOriginalScript();
    Marc21Credits.read(record, draft);
    readFormat();
    readIdentifiers();
    draft.set(BookFields.EDITION, "250", plain(record.first("250").first('a')));
    readPublication();
    values.setPages("300", RecordTypes.isSpoken(record) ? "" : record.first("300").joined("a"));
    values.setLanguage("008", positions(record.control("008"), 35, 37));
    values.setLanguage("041", positions(record.first("041").first('a'), 0, 2));
    record
        .all("490", "440", "830")
        .forEach(series -> values.setSeries(series.tag(), series.first('a'), series.first('v')));
    record
        .all("800")
        .forEach(series -> values.setSeries("800", series.first('t'), series.first('v')));
    record
        .all("655", "650", "651", "610", "653")
        .flatMap(subject -> subject.all("a"))
        .forEach(heading -> draft.addGenre("650", plain(heading)));
    record.all("600").forEach(person -> draft.addGenre("600", Marc21Credits.personalName(person)));
    values.setDescription("520", record.all("520").map(summary -> summary.joined("ab")));
    values.setCover(record.all("856"));
    readPrice();
    readCallNumbers();
    readSortTitle();
  }

  private void readTitle() {
    DataField title =
        Stream.concat(record.all("245"), inOriginalScript("245"))
            .findFirst()
            .orElse(DataField.NONE);
    draft.set(BookFields.TITLE, "245", titleOf(title));
    draft.set(BookFields.SUBTITLE, "245", beforeResponsibility(title.first('b')));
    draft.set(BookFields.VOLUME, "245", CataloguedValues.number(title.first('n')));
  }

  /**
   * The second indicator counts the characters that filing skips. Many records leave it at zero, so
   * that does not file a title under "The". Call it once the language is known.
   */
  private void readSortTitle() {
    DataField field = record.first("245");
    String title = draft.get(BookFields.TITLE);
    int skipped = Character.digit(field.secondIndicator(), 10);
    // The count takes an accent for a character of its own.
    String written = Normalizer.normalize(field.first('a'), Normalizer.Form.NFD);
    if (title == null
        || skipped < 0
        || skipped >= written.length()
        || (skipped == 0 && title.startsWith("The "))) {
      return;
    }
    String article = Normalizer.normalize(written.substring(0, skipped), Normalizer.Form.NFC);
    if (title.startsWith(article) && (article.isEmpty() || article.matches(".*\\p{L}[ '’-]"))) {
      String filed = title.substring(article.length());
      draft.set(
          BookFields.SORT_TITLE,
          "245",
          filed.equals(SortTitles.of(title, draft.get(BookFields.LANGUAGE))) ? "" : filed);
    }
  }

  /** The title with the names of its parts. Subfield h, the medium, is not part of it. */
  private static String titleOf(DataField field) {
    return field
        .all("ap")
        .map(Marc21Book::beforeResponsibility)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(". "));
  }

  private static String beforeResponsibility(String text) {
    return plain(text.split(" / ", 2)[0]);
  }

  /** Field 880 repeats another field in its original script, and names that field in subfield 6. */
  private void readOriginalScript() {
    Stream<String> titles =
        inOriginalScript("245")
            .flatMap(title -> Stream.of(titleOf(title), plain(title.first('b'))));
    Stream<String> names =
        Stream.of("100", "110", "700", "710")
            .flatMap(this::inOriginalScript)
            .map(name -> plain(name.first('a')));
    draft.set(
        BookFields.ORIGINAL_SCRIPT,
        "880",
        Stream.concat(titles, names)
            .filter(text -> !text.isEmpty())
            .distinct()
            .collect(Collectors.joining(" / ")));
  }

  private Stream<DataField> inOriginalScript(String tag) {
    return record.all("880").filter(field -> field.first('6').startsWith(tag));
  }

  private void readFormat() {
    if (RecordTypes.isSpoken(record)) {
      draft.set(BookFields.FORMAT, "leader", BookFormat.AUDIOBOOK.name());
    } else if (positions(record.control("008"), 23, 23).matches("[oqs]")
        || record.first("245").first('h').contains("electronic")) {
      draft.set(BookFields.FORMAT, "008", BookFormat.EBOOK.name());
    }
  }

  private void readIdentifiers() {
    // Subfield z holds a cancelled or invalid ISBN.
    values.addIsbns(
        "020",
        record
            .all("020")
            .filter(field -> !field.first('a').isEmpty())
            .map(field -> field.first('a') + " (" + field.joined("q") + ")"));
    draft.addIdentifier(
        "010", "lccn", record.first("010").first('a').replace(" ", "").replaceFirst("/.*", ""));
    values.addOclcNumbers(record.all("035"));
    if (record.control("003").strip().equals("OCoLC")
        || record.control("001").matches("oc[mn][0-9]+ *")) {
      draft.addIdentifier("001", "oclc", record.control("001").replaceFirst("^\\D*0*", ""));
    }
    record
        .all("024")
        .filter(field -> field.first('2').equals("doi"))
        .forEach(field -> draft.addIdentifier("024", "doi", field.first('a')));
  }

  /** The second indicator of field 264 is 1 for publication and 4 for copyright. */
  private void readPublication() {
    List<DataField> statements =
        Stream.concat(
                record.all("264").filter(field -> field.secondIndicator() == '1'),
                record.all("260"))
            .toList();
    statements.forEach(statement -> values.setPublisher(statement.tag(), statement.first('b')));
    DataField dated =
        Stream.concat(
                statements.stream(),
                record.all("264").filter(field -> field.secondIndicator() == '4'))
            .filter(field -> field.first('c').chars().anyMatch(Character::isDigit))
            .findFirst()
            .orElse(DataField.NONE);
    values.setYear(
        dated.tag().isEmpty() ? "008" : dated.tag(),
        dated.first('c'),
        positions(record.control("008"), 7, 10));
  }

  private void readPrice() {
    Stream.concat(
            record.all("365").map(price -> price.joined("bc")),
            record.all("020").map(field -> field.first('c')))
        .filter(statement -> statement.chars().anyMatch(Character::isDigit))
        .findFirst()
        .ifPresent(statement -> values.setPrice("020", statement));
  }

  private void readCallNumbers() {
    values.keep(
        "852",
        "Call number",
        Stream.of(
                record.all("090", "092", "099").map(field -> field.joined("ab")),
                record.all("852").map(field -> field.joined("khijm")),
                record.all("952").map(field -> field.first('o')))
            .flatMap(Function.identity()));
    values.keep("050", "LC call number", record.all("050").map(field -> field.joined("ab")));
    values.keep("082", "Dewey number", record.all("082").map(field -> field.first('a')));
  }
}
