/** Lending copies to borrowers. No other feature depends on it. */
@NullMarked
package colophon.loans;

import org.jspecify.annotations.NullMarked;
