/** Baskets that are held for a while, and then sold or given up. */
@NullMarked
package colophon.stock.reservations;

import org.jspecify.annotations.NullMarked;
