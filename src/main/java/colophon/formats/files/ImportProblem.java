package colophon.formats.files;

import colophon.platform.text.Text;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Description("Something in an imported file that could not be used.")
public record ImportProblem(
    @Description(
            "The line of the file on which the row starts, counted from 1. For ONIX and MARC it is"
                + " the number of the record, and for an undo or a bulk edit it is 0.")
        int line,
    @Description("The column's header, or null if the problem concerns the whole row.")
        @Nullable String column,
    @NonNull @Description("What is wrong.") String message,
    @Description("Whether the row was left out. If not, the book was stored without this value.")
        boolean rejected,
    @Description(
            "The start of the row's title, or of that of the book which it matched. Null if there"
                + " is none.")
        @Nullable String title) {

  private static final int MAX_TITLE_LENGTH = 100;

  public ImportProblem(int line, @Nullable String column, String message, boolean rejected) {
    this(line, column, message, rejected, null);
  }

  public ImportProblem rejecting() {
    return new ImportProblem(line, column, message, true, title);
  }

  public ImportProblem about(@Nullable String rowTitle) {
    return new ImportProblem(
        line,
        column,
        message,
        rejected,
        rowTitle == null ? null : Text.truncate(rowTitle, MAX_TITLE_LENGTH));
  }
}
