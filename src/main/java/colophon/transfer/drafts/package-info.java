/**
 * The third stage of an import: rows become drafts of books. Knows what headers and cells mean, and
 * nothing of the database.
 */
@NullMarked
package colophon.transfer.drafts;

import org.jspecify.annotations.NullMarked;
