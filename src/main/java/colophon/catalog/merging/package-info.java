/** Merges duplicate books without losing anything, and undoes that. */
@NullMarked
package colophon.catalog.merging;

import org.jspecify.annotations.NullMarked;
