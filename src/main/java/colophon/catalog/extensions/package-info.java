/**
 * How other features keep data about books, and how that follows a book through the trash and
 * merges.
 */
@NullMarked
package colophon.catalog.extensions;

import org.jspecify.annotations.NullMarked;
