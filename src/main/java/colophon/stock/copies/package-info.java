/** Physical copies that are tracked one by one, each with its barcode. */
@NullMarked
package colophon.stock.copies;

import org.jspecify.annotations.NullMarked;
