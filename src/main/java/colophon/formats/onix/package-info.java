/**
 * The import format for ONIX for Books 2.1, 3.0 and 3.1. Codes are those of EDItEUR's code lists.
 */
@NullMarked
package colophon.formats.onix;

import org.jspecify.annotations.NullMarked;
