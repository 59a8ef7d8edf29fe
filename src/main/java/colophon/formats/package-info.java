/** Turns the bytes of a file into drafts of books. It uses no database. */
@NullMarked
package colophon.formats;

import org.jspecify.annotations.NullMarked;
