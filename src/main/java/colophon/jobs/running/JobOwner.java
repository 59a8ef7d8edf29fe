package colophon.jobs.running;

import org.jspecify.annotations.Nullable;

/**
 * Who starts a job.
 *
 * @param userId null if the server itself does
 * @param isReader whether they lack the role EDITOR. Their job then changes no book, and only they
 *     can see it.
 */
public record JobOwner(@Nullable Long userId, boolean isReader) {
  public static final JobOwner SERVER = new JobOwner(null, false);
}
