/** Works, which group the editions of one book, and the books that only look alike. */
@NullMarked
package colophon.works;

import org.jspecify.annotations.NullMarked;
