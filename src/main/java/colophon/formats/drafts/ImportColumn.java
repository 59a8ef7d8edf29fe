package colophon.formats.drafts;

import colophon.platform.text.Text;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Description("How one column of an imported file was read.")
public record ImportColumn(
    @NonNull @Description("Its header.") String header,
    @Description("The field that the column was read as, or null if the column was not used.")
        @Nullable ImportField field,
    @Description(
            "The start of its first value. Null for a column that may hold a reader's private"
                + " data.")
        @Nullable String sample,
    @Description(
            "Its place in the file, from 1. The option `column=#3:title` names a column by it. Null"
                + " for a job of release 1.1.0 or earlier.")
        @Nullable Integer position,
    @Description(
            "The header of a column that is asked first for the same field. This one is then used"
                + " only where that has no value.")
        @Nullable String yieldsTo) {
  private static final int SAMPLE_LENGTH = 60;

  /** The index is counted from 0. */
  public static ImportColumn at(
      int index, String header, @Nullable ImportField field, @Nullable String sample) {
    return new ImportColumn(header, field, sample, index + 1, null);
  }

  public static String sampleOf(String cell) {
    return Text.collapseSpaces(Text.truncate(cell, SAMPLE_LENGTH));
  }
}
