package colophon.formats.drafts;

import colophon.exporting.ExportColumns;
import colophon.exporting.RowBase;
import colophon.platform.api.nodes.Ids;
import java.util.Map;

/**
 * A row of an editable export that still has its tie to a book.
 *
 * @param cells by header, those of all exported columns that the file still has, even if they are
 *     empty
 * @param addedCells by header, the values of further columns that are kept as attributes
 * @param isCopy whether another row of the file is tied to the same book
 * @param hasLostId whether its cell for the book's id has been emptied
 */
public record TiedRow(
    RowBase base,
    Map<String, String> cells,
    Map<String, String> addedCells,
    boolean isCopy,
    boolean hasLostId) {

  /** Whether its id is that of another book than its base. */
  public boolean namesAnotherBook() {
    String id = cells.getOrDefault(ExportColumns.ID, "");
    return id.matches("\\d+") && Ids.parse(id) != base.bookId();
  }
}
