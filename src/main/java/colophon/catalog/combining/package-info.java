/** The one rule by which a change is combined with other people's work. It is pure. */
@NullMarked
package colophon.catalog.combining;

import org.jspecify.annotations.NullMarked;
