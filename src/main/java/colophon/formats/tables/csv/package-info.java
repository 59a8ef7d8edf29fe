/** Reads the rows of delimited text. */
@NullMarked
package colophon.formats.tables.csv;

import org.jspecify.annotations.NullMarked;
