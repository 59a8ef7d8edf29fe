/** The API for following jobs and undoing them, and who may see which job. */
@NullMarked
package colophon.jobs;

import org.jspecify.annotations.NullMarked;
