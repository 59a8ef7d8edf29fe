/**
 * The second stage of an import: a file becomes rows of text cells. Knows formats and encodings,
 * and nothing of books.
 */
@NullMarked
package colophon.transfer.rows;

import org.jspecify.annotations.NullMarked;
