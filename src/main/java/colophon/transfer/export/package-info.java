/**
 * Writes the catalogue as a file, and reads such a file back value for value, without the
 * importer's guesses.
 */
@NullMarked
package colophon.transfer.export;

import org.jspecify.annotations.NullMarked;
