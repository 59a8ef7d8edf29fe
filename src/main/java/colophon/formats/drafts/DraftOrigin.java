package colophon.formats.drafts;

import colophon.formats.files.ImportProblem;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where in its file a draft comes from.
 *
 * @param locations names the place that each field was read from, such as a column's header
 * @param cellNames the name of each cell, such as its header
 * @param cells everything that the row or record says, used or not, so that two can be compared
 * @param exported whether the file is Colophon's own export, in which each row is another book
 * @param record null for a row of a table
 * @param tie null unless it is a row of an editable export
 */
public record DraftOrigin(
    Map<ImportField, String> locations,
    List<String> cellNames,
    List<String> cells,
    boolean exported,
    @Nullable FileRecord record,
    @Nullable TiedRow tie) {

  /**
   * A record of a format such as ONIX or MARC.
   *
   * @param label its number and its own identifier, with which each of its problem lines starts
   * @param mayShareIsbn whether different books in one file may carry the same ISBN
   */
  public record FileRecord(String label, boolean mayShareIsbn) {}

  public static final DraftOrigin UNKNOWN = new DraftOrigin(Map.of(), List.of(), List.of(), false);

  public DraftOrigin(
      Map<ImportField, String> locations,
      List<String> cellNames,
      List<String> cells,
      boolean exported) {
    this(locations, cellNames, cells, exported, null, null);
  }

  /** What a message calls it. */
  public String noun() {
    return record == null ? "row" : "record";
  }

  public boolean mayShareIsbn() {
    return record != null && record.mayShareIsbn();
  }

  public ImportProblem labelled(ImportProblem problem) {
    return record == null
        ? problem
        : new ImportProblem(
            problem.line(),
            problem.column(),
            record.label() + ": " + problem.message(),
            problem.rejected());
  }
}
