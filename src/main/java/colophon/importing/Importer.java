package colophon.importing;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.store.Cause;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.drafts.Purpose;
import colophon.formats.files.Upload;
import colophon.jobs.running.ImportJobs;
import colophon.jobs.running.JobOwner;
import colophon.jobs.running.JobRunner;
import colophon.platform.text.Digests;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Starts the import of an upload as a job. */
@Singleton
class Importer {

  private final ImportJobs jobs;
  private final JobRunner runner;
  private final ImportPipeline pipeline;

  Importer(ImportJobs jobs, JobRunner runner, ImportPipeline pipeline) {
    this.jobs = jobs;
    this.runner = runner;
    this.pipeline = pipeline;
  }

  /** Takes over the upload, and closes it in the end. */
  JobRunner.Started start(
      Upload upload, ImportOptions options, JobOwner owner, @Nullable String fileName)
      throws IOException {
    try {
      String delivery =
          options.purpose().stock() == Purpose.Stock.ADD ? digestOf(upload, options) : null;
      return runner.start(
          owner,
          () -> jobs.createImport(options, owner, fileName, delivery),
          jobId -> {
            try (upload) {
              pipeline.run(
                  new Cause.Job(jobId, owner.userId(), null), upload, options, owner.isReader());
            }
          });
    } catch (IOException | RuntimeException e) {
      upload.close();
      throw e;
    }
  }

  /** The sheets of one workbook may be different deliveries. */
  private static String digestOf(Upload upload, ImportOptions options) throws IOException {
    return Digests.sha256(upload.open())
        + " "
        + requireNonNullElse(options.sheet(), "").toLowerCase(Locale.ROOT);
  }
}
