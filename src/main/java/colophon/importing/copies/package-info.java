/** Turns what a file says about physical copies into stored copies and problem lines. */
@NullMarked
package colophon.importing.copies;

import org.jspecify.annotations.NullMarked;
