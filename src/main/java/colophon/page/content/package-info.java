/**
 * The pages of books, authors and the catalogue as HTML, for crawlers and until the script takes
 * over.
 */
@NullMarked
package colophon.page.content;

import org.jspecify.annotations.NullMarked;
