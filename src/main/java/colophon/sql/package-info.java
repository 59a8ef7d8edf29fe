/**
 * Hand-written SQL, for what Panache cannot say: statements with bound values, and the bean that
 * runs them.
 */
@NullMarked
package colophon.sql;

import org.jspecify.annotations.NullMarked;
