package colophon.formats.tables.columns;

import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.ImportColumn;
import colophon.formats.drafts.ImportField;
import colophon.formats.files.ImportProblem;
import colophon.formats.tables.rows.Row;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How the rows of one file become drafts, as a first pass over all of them has decided. */
public interface RowReader {
  /** How many rows will give a draft. */
  int rows();

  /** Every column that has a header, in the file's order. */
  List<ImportColumn> columns();

  /** The problems of whole columns. */
  List<ImportProblem> problems();

  /** Whether the file is one reader's record of their reading. */
  boolean isPersonal();

  /** Empty for a row that is no book, such as a total. */
  Optional<BookDraft> read(Row row);

  /** The header of the first column of each field, for {@link BookDraft#locations}. */
  static Map<ImportField, String> locations(List<ImportColumn> columns) {
    Map<ImportField, String> headers = new EnumMap<>(ImportField.class);
    for (ImportColumn column : columns) {
      if (column.field() != null) {
        headers.putIfAbsent(column.field(), column.header());
      }
    }
    return headers;
  }
}
