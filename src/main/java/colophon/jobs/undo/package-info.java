/** Undoes an import, without destroying any work that came after it. */
@NullMarked
package colophon.jobs.undo;

import org.jspecify.annotations.NullMarked;
