/**
 * Reviews and their mutations. It adds the review fields to books and users through
 * {@code @Source}.
 */
@NullMarked
package colophon.reviews;

import org.jspecify.annotations.NullMarked;
