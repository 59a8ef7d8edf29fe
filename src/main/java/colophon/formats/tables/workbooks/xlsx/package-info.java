/** Reads the sheets of an Office Open XML workbook. */
@NullMarked
package colophon.formats.tables.workbooks.xlsx;

import org.jspecify.annotations.NullMarked;
