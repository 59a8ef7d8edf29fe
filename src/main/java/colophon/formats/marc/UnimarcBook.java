package colophon.formats.marc;

import static colophon.formats.marc.CataloguedValues.plain;
import static colophon.formats.marc.MarcRecord.positions;

import colophon.catalog.authors.CreditRole;
import colophon.catalog.fields.BookFields;
import colophon.catalog.values.BookFormat;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.marc.MarcRecord.DataField;
import colophon.formats.records.DraftBuilder;
import colophon.formats.records.InvertedNames;
import colophon.formats.records.RecordCodes;
import colophon.formats.values.names.RoleWords;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a bibliographic record in UNIMARC. Its field 100 holds coded dates, not an author. */
final class UnimarcBook {

  private final MarcRecord record;
  private final DraftBuilder draft;
  private final CataloguedValues values;

  UnimarcBook(MarcRecord record, DraftBuilder draft, ImportOptions options) {
    this.record = record;
    this.draft = draft;
    this.values = new CataloguedValues(draft, options);
  }

  void read() {
    DataField title = record.first("200");
    draft.set(
        BookFields.TITLE,
        "200",
        title.all("ai").map(CataloguedValues::plain).collect(Collectors.joining(". ")));
    draft.set(
        BookFields.SUBTITLE,
        "200",
        title.all("e").map(CataloguedValues::plain).collect(Collectors.joining(" : ")));
    draft.set(BookFields.VOLUME, "200", CataloguedValues.number(title.first('h')));
    record
        .all("700", "701", "710", "711", "720", "721", "702", "712", "722")
        .forEach(this::addCredits);

    draft.set(
        BookFields.FORMAT,
        "leader",
        RecordTypes.isSpoken(record) ? BookFormat.AUDIOBOOK.name() : "");
    values.addIsbns(
        "010",
        record
            .all("010")
            .map(field -> field.first('a') + " (" + field.joined("b") + ")")
            .filter(text -> !text.startsWith(" ")));
    values.addOclcNumbers(record.all("035"));
    values.setPrice(
        "010", record.all("010").flatMap(field -> field.all("d")).findFirst().orElse(""));
    draft.set(BookFields.EDITION, "205", plain(record.first("205").first('a')));

    // The second indicator of field 214 is 2 for a distributor, 3 for a printer and 4 for
    // copyright.
    DataField publication =
        record
            .all("214", "210")
            .filter(
                field -> field.tag().equals("210") || "234".indexOf(field.secondIndicator()) < 0)
            .findFirst()
            .orElse(DataField.NONE);
    values.setPublisher("210", publication.first('c'));
    values.setYear("210", publication.first('d'), positions(record.first("100").first('a'), 9, 12));
    values.setPages("215", record.first("215").first('a'));
    values.setLanguage("101", record.first("101").first('a'));
    record
        .all("225")
        .forEach(series -> values.setSeries("225", series.first('a'), series.first('v')));
    record
        .all("608", "606", "607", "610")
        .flatMap(subject -> subject.all("a"))
        .forEach(heading -> draft.addGenre("606", plain(heading)));
    values.setDescription("330", record.all("330").map(summary -> summary.first('a')));
    values.setCover(record.all("856"));

    values.keep(
        "995",
        "Call number",
        Stream.concat(
            record.all("995").map(item -> item.first('k')),
            record.all("930").map(item -> item.first('a'))));
    values.keep("680", "LC call number", record.all("680").map(field -> field.joined("ab")));
    values.keep("676", "Dewey number", record.all("676").map(field -> field.first('a')));
  }

  /** A tag that ends in 2 is for secondary responsibility. */
  private void addCredits(DataField entry) {
    String name =
        entry.tag().startsWith("70")
            ? InvertedNames.join(
                plain(entry.first('b')),
                InvertedNames.turn(plain(entry.first('a'))),
                plain(entry.first('d')))
            : entry.all("ab").map(CataloguedValues::plain).collect(Collectors.joining(". "));
    List<CreditRole> roles =
        entry.first('4').isEmpty()
            ? List.of(entry.tag().endsWith("2") ? CreditRole.OTHER : CreditRole.AUTHOR)
            : entry
                .all("4")
                .flatMap(
                    code ->
                        RecordCodes.rolesOf("unimarc", code)
                            .orElseGet(() -> List.of(RoleWords.ofColumn(code)))
                            .stream())
                .toList();
    roles.forEach(role -> draft.addCredit(entry.tag(), name, plain(entry.first('a')), role));
  }
}
