package colophon.formats.drafts;

import java.nio.charset.Charset;
import java.util.Currency;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the caller says about a file. Whatever is null is worked out from the file itself.
 *
 * @param reviewerId whose ratings and reviews the file holds; null to leave them out
 * @param libraryOwnerId into whose library the books go; null for nobody's
 * @param currency that of prices which name none
 * @param columns by header, what a column holds; empty to ignore it
 * @param keepOtherColumns whether each column that is not otherwise used becomes an attribute
 * @param sheet the name of the sheet to read, or {@link #ALL_SHEETS}
 * @param hasHeader false if the first row of the file is already a book
 */
public record ImportOptions(
    boolean dryRun,
    @Nullable Long reviewerId,
    @Nullable Long libraryOwnerId,
    @Nullable Charset encoding,
    @Nullable Character separator,
    @Nullable DateOrder dateOrder,
    @Nullable Currency currency,
    Map<String, Optional<ImportField>> columns,
    boolean keepOtherColumns,
    @Nullable String sheet,
    boolean hasHeader,
    Purpose purpose) {

  public static final String ALL_SHEETS = "all";
  public static final ImportOptions NONE =
      new ImportOptions(
          false, null, null, null, null, null, null, Map.of(), false, null, true, Purpose.USUAL);

  public ImportOptions withColumns(
      Map<String, Optional<ImportField>> newColumns, boolean withHeader) {
    return new ImportOptions(
        dryRun,
        reviewerId,
        libraryOwnerId,
        encoding,
        separator,
        dateOrder,
        currency,
        newColumns,
        keepOtherColumns,
        sheet,
        withHeader,
        purpose);
  }

  public ImportOptions keepingOtherColumns() {
    return new ImportOptions(
        dryRun,
        reviewerId,
        libraryOwnerId,
        encoding,
        separator,
        dateOrder,
        currency,
        columns,
        true,
        sheet,
        hasHeader,
        purpose);
  }

  /** The key in {@link #columns} that names a column by its index, whatever the headers are. */
  public static String keyOfPosition(int index) {
    return "#" + (index + 1);
  }

  /** The order of day, month and year in a date such as 01/02/03. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD
  }
}
