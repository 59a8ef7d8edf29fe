/** Reads the sheets of an OpenDocument spreadsheet. */
@NullMarked
package colophon.formats.tables.workbooks.ods;

import org.jspecify.annotations.NullMarked;
