package colophon.formats.tables;

import colophon.catalog.values.CatalogSettings;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.DraftSource;
import colophon.formats.drafts.IdSet;
import colophon.formats.drafts.ImportFormat;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.OtherFormats;
import colophon.formats.files.TextFile;
import colophon.formats.files.Upload;
import colophon.formats.files.Zip;
import colophon.formats.tables.columns.RowReader;
import colophon.formats.tables.columns.Survey;
import colophon.formats.tables.csv.CsvTable;
import colophon.formats.tables.csv.RowsInOneCell;
import colophon.formats.tables.json.JsonTable;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Table;
import colophon.formats.tables.workbooks.Archive;
import colophon.formats.tables.workbooks.NamedSheets;
import colophon.formats.tables.workbooks.SheetChoice;
import colophon.formats.tables.workbooks.SheetSource;
import colophon.formats.tables.workbooks.ods.OdsSheets;
import colophon.formats.tables.workbooks.xls.XlsSheets;
import colophon.formats.tables.workbooks.xlsx.XlsxSheets;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Files that have a header and rows: delimited text, workbooks and JSON. */
@Singleton
@Priority(Integer.MIN_VALUE)
class TableFormat implements ImportFormat {
  private final NumericAmounts amounts;

  @Inject
  TableFormat(CatalogSettings settings) {
    this(settings.defaultCurrency());
  }

  TableFormat(Currency defaultCurrency) {
    amounts = new NumericAmounts(defaultCurrency);
  }

  /** Delimited text has no signature, so this is the format of whatever no other one claims. */
  @Override
  public boolean recognises(Upload file) {
    return true;
  }

  @Override
  public DraftSource open(Upload file, ImportOptions options) throws IOException {
    ToIntFunction<Row> headerScore = row -> Survey.headerScore(row, options);
    if (!ImportOptions.ALL_SHEETS.equals(options.sheet()) || !isWorkbook(file)) {
      Table table = readTable(file, options, headerScore);
      ImportOptions ofList = ScanLists.optionsFor(table, options).orElse(null);
      return ofList == null
          ? drafts(table, options)
          : drafts(readTable(file, ofList, headerScore), ofList);
    }
    try (SheetSource sheets = sheetsOf(file)) {
      return AllSheets.join(
          sheets.format(),
          new SheetChoice(sheets, file, options.hasHeader(), headerScore).all(),
          options,
          this::drafts);
    }
  }

  private DraftSource drafts(Table written, ImportOptions options) {
    Table table = RowsInOneCell.split(written, row -> Survey.headerScore(row, options));
    RowReader reader =
        LibraryExportReader.of(table, options)
            .or(() -> ExportRowReader.of(table, options))
            .orElseGet(() -> CopyColumns.of(table, options));
    return new DraftSource(
        table.format(),
        reader.rows(),
        reader.columns(),
        Stream.of(
                table.problems(),
                reader.problems(),
                ScanLists.warningsFor(table, reader.columns(), options))
            .flatMap(List::stream)
            .toList(),
        reader.isPersonal(),
        reader instanceof ExportRowReader export ? export.tiedBooks() : new IdSet(),
        StreamSupport.stream(table.rows().spliterator(), false)
            .map(
                row ->
                    row.fault() == null
                        ? reader.read(row).map(draft -> amounts.rounded(draft, row))
                        : Optional.of(BookDraft.rejected(row.line(), row.fault())))
            .filter(Optional::isPresent)
            .map(Optional::get)
            .map(
                options.purpose().keepsCopies()
                    ? CopyColumns::withValuesOnCopy
                    : UnaryOperator.identity())
            .iterator());
  }

  /**
   * The score says how much a row looks like a header. It also chooses the separator, the sheet,
   * and the list in a JSON document.
   */
  static Table readTable(Upload file, ImportOptions options, ToIntFunction<Row> headerScore)
      throws IOException {
    if (isWorkbook(file)) {
      try (SheetSource sheets = sheetsOf(file)) {
        SheetChoice choice = new SheetChoice(sheets, file, options.hasHeader(), headerScore);
        return options.sheet() == null ? choice.best() : choice.named(options.sheet());
      }
    }
    OtherFormats.refuseBySignature(file);
    TextFile text = TextFile.of(file, options.encoding());
    String start = text.start();
    OtherFormats.refuseByText(start);
    return JsonTable.begins(start)
        ? JsonTable.of(text, headerScore)
        : CsvTable.of(text, options, headerScore);
  }

  private static boolean isWorkbook(Upload file) throws IOException {
    return Zip.isZip(file) || XlsSheets.isOldOfficeFile(file);
  }

  private static SheetSource sheetsOf(Upload file) throws IOException {
    return new NamedSheets(openWorkbook(file), file);
  }

  private static SheetSource openWorkbook(Upload file) throws IOException {
    if (!Zip.isZip(file)) {
      return new XlsSheets(file);
    }
    Archive archive = new Archive(file);
    return OdsSheets.isOpenDocument(archive)
        ? new OdsSheets(archive)
        : new XlsxSheets(file, archive);
  }
}
