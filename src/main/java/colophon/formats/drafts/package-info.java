/** What every import format yields, and the interface that a format implements. */
@NullMarked
package colophon.formats.drafts;

import org.jspecify.annotations.NullMarked;
