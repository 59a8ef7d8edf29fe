package colophon.transfer.drafts;

import colophon.catalog.Book;
import colophon.transfer.jobs.ImportProblem;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one row says about a book.
 *
 * @param values a carrier that is never stored; what the row leaves open is null, the title too
 * @param price as written, since its minor unit may depend on the currency of the matched book
 */
public record BookDraft(
    int line,
    Book values,
    List<String> authors,
    @Nullable BigDecimal price,
    List<ImportProblem> problems) {

  public boolean hasTitle() {
    return values.title != null;
  }

  public boolean isRejected() {
    return problems.stream().anyMatch(ImportProblem::rejected);
  }
}
