/** Reads prices and currencies. */
@NullMarked
package colophon.formats.values.amounts;

import org.jspecify.annotations.NullMarked;
