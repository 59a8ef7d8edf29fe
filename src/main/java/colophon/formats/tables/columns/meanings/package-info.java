/** Decides what each column holds: by the caller's options, its header and its values. */
@NullMarked
package colophon.formats.tables.columns.meanings;

import org.jspecify.annotations.NullMarked;
