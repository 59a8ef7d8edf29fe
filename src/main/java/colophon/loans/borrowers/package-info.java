/** The people who borrow books. They have no accounts, and only clerks can see them. */
@NullMarked
package colophon.loans.borrowers;

import org.jspecify.annotations.NullMarked;
