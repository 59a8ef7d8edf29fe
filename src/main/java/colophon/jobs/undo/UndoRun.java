package colophon.jobs.undo;

import static java.util.Objects.requireNonNull;

import colophon.catalog.store.Cause;

/**
 * What the batches of one undo share.
 *
 * @param byImporter whether the user who made the import undoes it. Only then do the reviews and
 *     library entries that it added go too.
 * @param hasRelativeStock whether the import was a delivery or a stocktake, whose undo takes back
 *     only the difference in stock
 * @param dryRun if true, the undo reads without locks and changes nothing
 */
record UndoRun(Cause.Job job, boolean byImporter, boolean dryRun, boolean hasRelativeStock) {

  Cause cause() {
    return Cause.ofJob(job, "Undid import " + importId());
  }

  long importId() {
    return requireNonNull(job.undoneJobId());
  }
}
