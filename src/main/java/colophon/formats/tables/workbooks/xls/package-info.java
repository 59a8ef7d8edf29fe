/** Reads the sheets of an Excel 97-2003 workbook. */
@NullMarked
package colophon.formats.tables.workbooks.xls;

import org.jspecify.annotations.NullMarked;
