/**
 * The first stage of an import: a request's bytes become a temporary file, which later stages may
 * read more than once.
 */
@NullMarked
package colophon.transfer.upload;

import org.jspecify.annotations.NullMarked;
