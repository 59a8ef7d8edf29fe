/** Turns a book into the words and keys by which it is found. */
@NullMarked
package colophon.catalog.index;

import org.jspecify.annotations.NullMarked;
