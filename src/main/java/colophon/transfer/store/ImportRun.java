package colophon.transfer.store;

import colophon.transfer.ImportOptions;
import colophon.transfer.drafts.Reading;

/** What the batches of one import share. */
public final class ImportRun {
  final long jobId;
  final Reading reading;
  final ImportOptions options;

  /** The stored books that earlier rows were about. */
  final IdSet seenBooks = new IdSet();

  /** The ids that earlier rows of an export had. */
  final IdSet seenSourceIds = new IdSet();

  public ImportRun(long jobId, Reading reading, ImportOptions options) {
    this.jobId = jobId;
    this.reading = reading;
    this.options = options;
  }
}
