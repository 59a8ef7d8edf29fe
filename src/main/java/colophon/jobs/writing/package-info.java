/** Saves what a batch of a job changes in known books, and reports it to the job. */
@NullMarked
package colophon.jobs.writing;

import org.jspecify.annotations.NullMarked;
