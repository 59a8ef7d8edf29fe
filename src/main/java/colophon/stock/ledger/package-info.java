/** Every movement of stock and of copies, and the sales that follow from them. */
@NullMarked
package colophon.stock.ledger;

import org.jspecify.annotations.NullMarked;
