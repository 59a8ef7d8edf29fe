/** Sales, returns and other changes of stock and copies, and what is available for them. */
@NullMarked
package colophon.stock.adjusting;

import org.jspecify.annotations.NullMarked;
