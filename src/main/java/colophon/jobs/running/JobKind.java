package colophon.jobs.running;

import org.eclipse.microprofile.graphql.Description;

@Description("What a job does.")
public enum JobKind {
  @Description("It imports a file.")
  IMPORT,
  @Description("It undoes an import or a bulk edit.")
  UNDO,
  @Description("It changes or deletes the books of a selection.")
  BULK_EDIT
}
