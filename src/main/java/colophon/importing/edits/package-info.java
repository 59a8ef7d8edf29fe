/** Applies exactly the cells that were edited in an editable export. */
@NullMarked
package colophon.importing.edits;

import org.jspecify.annotations.NullMarked;
