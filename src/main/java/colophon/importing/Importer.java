package colophon.importing;

import colophon.catalog.store.Cause;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.Upload;
import colophon.jobs.running.ImportJobs;
import colophon.jobs.running.JobOwner;
import colophon.jobs.running.JobRunner;
import jakarta.inject.Singleton;
import java.io.IOException;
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
      return runner.start(
          owner,
          () -> jobs.createImport(options.dryRun(), options.libraryOwnerId(), owner, fileName),
          jobId -> {
            try (upload) {
              pipeline.run(
                  new Cause.Job(jobId, owner.userId(), null), upload, options, owner.isReader());
            }
          });
    } catch (RuntimeException e) {
      upload.close();
      throw e;
    }
  }
}
