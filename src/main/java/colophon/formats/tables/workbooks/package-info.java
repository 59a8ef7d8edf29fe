/** Reads the rows of spreadsheet workbooks. */
@NullMarked
package colophon.formats.tables.workbooks;

import org.jspecify.annotations.NullMarked;
