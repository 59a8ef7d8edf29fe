/** Runs jobs in the background, and stores their progress and problem lines. */
@NullMarked
package colophon.jobs.running;

import org.jspecify.annotations.NullMarked;
