/** Splits lists of names, and reads the roles in them. */
@NullMarked
package colophon.formats.values.names;

import org.jspecify.annotations.NullMarked;
