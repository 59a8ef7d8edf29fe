package colophon.jobs.running;

import org.eclipse.microprofile.graphql.Description;

@Description("The state of an import.")
public enum ImportStatus {
  @Description("The import is queued or in progress.")
  RUNNING,
  @Description("Every row was read.")
  DONE,
  @Description("The import stopped early. The rows that it had counted by then are stored.")
  FAILED
}
