/** Changes or deletes all the books of a selection, as a job that can be tried and undone. */
@NullMarked
package colophon.bulk;

import org.jspecify.annotations.NullMarked;
