package colophon.importing.copies;

import colophon.catalog.store.Cause;
import colophon.formats.drafts.IdSet;
import colophon.formats.drafts.ImportOptions;
import java.util.HashSet;
import java.util.Set;

/** What the batches of one import know about its copies. */
public final class CopyRun {
  final ImportOptions options;
  final Cause.Job job;

  /** The copies that the rows of committed batches have been about. */
  final IdSet claimed = new IdSet();

  final Set<Long> claimedByBatch = new HashSet<>();
  boolean hasOfferedOption;
  boolean batchOffersOption;

  public CopyRun(ImportOptions options, Cause.Job job) {
    this.options = options;
    this.job = job;
  }

  public void noteCommit() {
    claimedByBatch.forEach(claimed::add);
    hasOfferedOption |= batchOffersOption;
  }
}
