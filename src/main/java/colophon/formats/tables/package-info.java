/** The import format for files that have a header and rows, including Colophon's own exports. */
@NullMarked
package colophon.formats.tables;

import org.jspecify.annotations.NullMarked;
