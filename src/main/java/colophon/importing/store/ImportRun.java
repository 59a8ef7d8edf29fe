package colophon.importing.store;

import colophon.catalog.store.Cause;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.Upload;
import java.io.IOException;

/** What the batches of one import share. */
public final class ImportRun {

  final Cause.Job job;
  final long jobId;
  final ImportOptions options;
  final FirstRows firstRows;

  /** A reader's import changes no book. */
  final boolean byReader;

  /** The ids that earlier rows of an export had. */
  final IdSet seenSourceIds = new IdSet();

  /** The run keeps temporary files, which are deleted together with the upload. */
  public ImportRun(Cause.Job job, ImportOptions options, boolean byReader, Upload upload)
      throws IOException {
    this.byReader = byReader;
    this.job = job;
    this.jobId = job.id();
    this.options = options;
    this.firstRows = new FirstRows(upload);
  }

  boolean changesBooks() {
    return !byReader && !options.dryRun();
  }
}
