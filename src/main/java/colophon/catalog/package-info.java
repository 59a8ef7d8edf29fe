/**
 * Books, authors and credits: their value types and rules, their queries and mutations, and search.
 */
@NullMarked
package colophon.catalog;

import org.jspecify.annotations.NullMarked;
