package colophon.catalog.store;

import colophon.catalog.fields.BookSnapshot;
import org.jspecify.annotations.Nullable;

/**
 * Why books are saved.
 *
 * @param reason a note for their history
 * @param job null if the caller of the current request makes the change
 * @param merge null unless the kind is MERGE
 */
public record Cause(Kind kind, @Nullable String reason, @Nullable Job job, @Nullable Merge merge) {

  /** What is done to the books. */
  public enum Kind {
    /** A change that gives a book a new version only if it alters a value. */
    CHANGE,
    /**
     * A change of stock whose writer records the movements itself, because it knows their prices.
     */
    ADJUSTMENT,
    DELIVERY,
    STOCKTAKE,
    /** A mutation that has always raised the version, even if it alters nothing. */
    EDIT,
    RESTORE,
    MERGE,
    UNMERGE;

    /** Whether it belongs in a book's history even if it alters no value. */
    public boolean isOccasion() {
      return this == RESTORE || this == MERGE || this == UNMERGE;
    }

    boolean alwaysRaisesVersion() {
      return this == EDIT || isOccasion();
    }
  }

  /**
   * A background job that writes books.
   *
   * @param undoneJobId the job that this one undoes, if any
   */
  public record Job(long id, @Nullable Long userId, @Nullable Long undoneJobId) {}

  /** The duplicate of a merge, and those of its values that the survivor does not get. */
  public record Merge(long duplicateId, BookSnapshot leftBehind) {}

  public static Cause of(Kind kind, @Nullable String reason) {
    return new Cause(kind, reason, null, null);
  }

  public static Cause ofJob(Job job, @Nullable String reason) {
    return new Cause(Kind.CHANGE, reason, job, null);
  }
}
