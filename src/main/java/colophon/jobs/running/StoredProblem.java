package colophon.jobs.running;

import colophon.formats.files.ImportProblem;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** The row of an {@link ImportProblem}. {@link ImportProblems} inserts these rows in bulk. */
@Entity
@Table(name = "import_problem")
public class StoredProblem extends PanacheEntityBase {
  /** The problems of a job have positions from 1, without gaps, in the order of the file. */
  @Embeddable
  public record Key(long jobId, int position) {}

  @EmbeddedId public Key id;

  public int line;
  public @Nullable String columnName;
  public String message;
  public boolean rejected;
  public @Nullable String title;

  ImportProblem toImportProblem() {
    return new ImportProblem(line, columnName, message, rejected, title);
  }
}
