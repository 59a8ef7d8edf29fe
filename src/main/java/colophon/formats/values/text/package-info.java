/** The text of a cell, and the word lists that all readers of values share. */
@NullMarked
package colophon.formats.values.text;

import org.jspecify.annotations.NullMarked;
