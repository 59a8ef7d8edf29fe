package colophon.importing;

import colophon.accounts.users.Caller;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.drafts.Purpose;
import colophon.formats.files.ImportProblem;
import colophon.formats.files.Upload;
import colophon.formats.files.Uploads;
import colophon.jobs.JobAccess;
import colophon.jobs.running.ImportJob;
import colophon.jobs.running.ImportProblems;
import colophon.jobs.running.JobOwner;
import colophon.jobs.running.JobRunner.Started;
import colophon.platform.api.paging.Page;
import colophon.platform.callers.Roles;
import colophon.platform.errors.ClientException;
import colophon.rest.QueryParameters;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.io.IOException;
import java.util.List;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;

@Path(ImportResource.PATH)
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.READER)
public class ImportResource {
  static final String PATH = "/api/imports";

  /** The same fields as GraphQL's {@code ImportJob}. */
  public record Report(@JsonUnwrapped ImportJob job, List<ImportProblem> problems) {}

  private final Uploads uploads;
  private final Caller caller;
  private final Importer importer;
  private final JobAccess jobs;
  private final ImportProblems problems;

  ImportResource(
      Uploads uploads, Importer importer, JobAccess jobs, ImportProblems problems, Caller caller) {
    this.caller = caller;
    this.uploads = uploads;
    this.importer = importer;
    this.jobs = jobs;
    this.problems = problems;
  }

  /**
   * The body is no parameter, so that its content type selects no parser and nothing buffers it.
   */
  @POST
  public Response start(
      @RestHeader(HttpHeaders.CONTENT_TYPE) @Nullable String contentType,
      @RestHeader(HttpHeaders.CONTENT_LENGTH) @Nullable Long length,
      @Context RoutingContext http,
      @Context ServerRequestContext request)
      throws IOException {
    QueryParameters query = new QueryParameters(http.request().uri());
    boolean waits = Boolean.TRUE.equals(query.flag("wait"));
    ImportOptions options = ImportParameters.read(query, caller.userId());
    String fileName = ImportParameters.fileName(query);
    // A misspelt dryRun that was passed over in silence would change the catalogue.
    query.refuseOthers();
    JobOwner owner = jobs.caller();
    if (owner.isReader() && options.libraryOwnerId() == null) {
      throw ClientException.refused(false, "the role EDITOR, unless it has library=mine");
    }
    if (owner.isReader() && !options.purpose().equals(Purpose.USUAL)) {
      throw ClientException.refused(
          false, "the role EDITOR, because it has an option that changes books");
    }
    Upload upload =
        uploads.receive(
            request.getInputStream(),
            contentType,
            length,
            owner.isReader() ? ReaderLimits.MAX_BYTES : Long.MAX_VALUE);
    Started started =
        importer.start(upload, options, owner, fileName != null ? fileName : upload.name());
    if (waits) {
      started.end().join();
    }
    return Response.status(waits ? Status.OK : Status.ACCEPTED)
        .header(HttpHeaders.LOCATION, PATH + "/" + started.jobId())
        .entity(report(Long.toString(started.jobId()), Page.of(20, 0)))
        .build();
  }

  @GET
  @Path("{id}")
  public Report job(
      @RestPath String id,
      @RestQuery @DefaultValue(Page.DEFAULT_SIZE) String limit,
      @RestQuery @DefaultValue("0") String offset) {
    return report(id, Page.of(number("limit", limit), number("offset", offset)));
  }

  private Report report(String jobId, Page page) {
    ImportJob job =
        jobs.find(jobId).orElseThrow(() -> new NotFoundException("No import has this id."));
    return new Report(job, problems.of(job, page));
  }

  /** Jakarta REST would answer a malformed number with 404, as if the job did not exist. */
  private static int number(String name, String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw ClientException.badInput(name + " must be a whole number.");
    }
  }
}
