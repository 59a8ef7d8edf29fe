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
 * @param tiedBooks the ids of the books that rows of an editable export are tied to
 * @param drafts reads the file as it advances
 */
public record DraftSource(
    String format,
    int count,
    List<ImportColumn> columns,
    List<ImportProblem> problems,
    boolean personal,
    IdSet tiedBooks,
    Iterator<BookDraft> drafts) {

  /** The start of a problem line that is of use only if the rows match no book without a title. */
  public static final String NO_TITLE_COLUMN = "No column for the title was found.";

  /**
   * The start of a problem line that says that the titles come from a column which was only
   * guessed.
   */
  public static final String GUESSED_TITLE = "No header names the title.";

  public DraftSource(
      String format,
      int count,
      List<ImportColumn> columns,
      List<ImportProblem> problems,
      Iterator<BookDraft> drafts) {
    this(format, count, columns, problems, false, new IdSet(), drafts);
  }

  public boolean guessesTitles() {
    return problems.stream().anyMatch(problem -> problem.message().contains(GUESSED_TITLE));
  }
}
