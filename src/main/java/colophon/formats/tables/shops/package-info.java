/** Reshapes the product exports of web shops into a plain table with one book in each row. */
@NullMarked
package colophon.formats.tables.shops;

import org.jspecify.annotations.NullMarked;
