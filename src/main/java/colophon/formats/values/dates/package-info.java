/** Reads dates, as precisely as they are certain. */
@NullMarked
package colophon.formats.values.dates;

import org.jspecify.annotations.NullMarked;
