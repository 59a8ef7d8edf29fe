/** Uploaded covers: storing them, serving them, and bringing back an earlier one. */
@NullMarked
package colophon.covers;

import org.jspecify.annotations.NullMarked;
