/** The only code that writes books. It decides on versions, history and indexing. */
@NullMarked
package colophon.catalog.store;

import org.jspecify.annotations.NullMarked;
