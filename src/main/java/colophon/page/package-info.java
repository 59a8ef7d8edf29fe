/**
 * The addresses and headers of the page in META-INF/resources. The page itself is a client of the
 * public API, so nothing here knows the catalogue.
 */
@NullMarked
package colophon.page;

import org.jspecify.annotations.NullMarked;
