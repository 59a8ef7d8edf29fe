/** Works out what each column of a table holds, and turns rows into drafts. */
@NullMarked
package colophon.formats.tables.columns;

import org.jspecify.annotations.NullMarked;
