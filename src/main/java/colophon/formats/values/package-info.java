/** Reads values in the spellings that people and their programs use. */
@NullMarked
package colophon.formats.values;

import org.jspecify.annotations.NullMarked;
