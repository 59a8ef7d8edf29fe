/** The import formats for MARC 21 and UNIMARC records, in ISO 2709 and in MARCXML. */
@NullMarked
package colophon.formats.marc;

import org.jspecify.annotations.NullMarked;
