/** A table as a header and rows of cells, whatever file it came from. */
@NullMarked
package colophon.formats.tables.rows;

import org.jspecify.annotations.NullMarked;
