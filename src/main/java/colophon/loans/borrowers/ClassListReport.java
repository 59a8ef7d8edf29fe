package colophon.loans.borrowers;

import colophon.formats.files.ImportProblem;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;

/** What a list of borrowers has done, or would do. */
@RegisterForReflection
public record ClassListReport(
    boolean dryRun,
    int created,
    int updated,
    int unchanged,
    int rejected,
    List<String> ignoredColumns,
    List<ImportProblem> problems) {}
