package colophon.formats.drafts;

import colophon.formats.files.ImportProblem;
import java.util.Iterator;
import java.util.List;

/**
 * An opened file.
 *
 * @param format a few words that tell a person what the file was read as
 * @param count how many drafts it gives
 * @param columns how each column is read, if the format has columns
 * @param problems the problems of the whole file or of whole columns
 * @param personal whether the file is one reader's record of their reading
 * @param drafts reads the file as it advances
 */
public record DraftSource(
    String format,
    int count,
    List<ImportColumn> columns,
    List<ImportProblem> problems,
    boolean personal,
    Iterator<BookDraft> drafts) {

  public DraftSource(
      String format,
      int count,
      List<ImportColumn> columns,
      List<ImportProblem> problems,
      Iterator<BookDraft> drafts) {
    this(format, count, columns, problems, false, drafts);
  }
}
