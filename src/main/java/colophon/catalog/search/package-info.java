/**
 * Finds books by words, prefixes, ISBNs and typos, best match first. It reads the tables that
 * {@link colophon.catalog.SearchIndex} keeps.
 */
@NullMarked
package colophon.catalog.search;

import org.jspecify.annotations.NullMarked;
