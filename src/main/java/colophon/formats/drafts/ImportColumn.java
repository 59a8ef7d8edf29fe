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
        @Nullable String sample) {
  private static final int SAMPLE_LENGTH = 60;

  public static String sampleOf(String cell) {
    return Text.collapseSpaces(Text.truncate(cell, SAMPLE_LENGTH));
  }
}
