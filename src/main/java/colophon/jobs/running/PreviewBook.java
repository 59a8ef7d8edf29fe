package colophon.jobs.running;

import colophon.catalog.authors.CreditRole;
import colophon.platform.text.Text;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("A book as an import would store it.")
public record PreviewBook(
    @NonNull @Description("Its title.") String title,
    @NonNull @Description("Its credits, in order.") List<PreviewBook.@NonNull Name> credits,
    @Description("Whether the import would add the book. If not, the catalogue already has it.")
        boolean added,
    @NonNull @Description("Its other fields that have a value.")
        List<PreviewBook.@NonNull Value> values) {
  public static final int MAX_PER_JOB = 5;

  @org.eclipse.microprofile.graphql.Type("PreviewCredit")
  @Description("A credit as an import would store it.")
  public record Name(
      @NonNull @Description("The author's name.") String name,
      @NonNull @Description("The author's part in the book.") CreditRole role) {}

  @org.eclipse.microprofile.graphql.Type("PreviewValue")
  @Description("One field of a book as an import would store it.")
  public record Value(
      @NonNull @Description("The field's name, as in the export.") String field,
      @NonNull @Description("The first 500 characters of its value, as in the export.")
          String value) {
    private static final int MAX_LENGTH = 500;

    public static Value of(String field, String value) {
      return new Value(field, Text.truncate(value, MAX_LENGTH));
    }
  }
}
