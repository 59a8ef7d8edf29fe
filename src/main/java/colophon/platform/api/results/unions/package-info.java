/** The unions that mutations return. Each error names those that it is a member of. */
@NullMarked
package colophon.platform.api.results.unions;

import org.jspecify.annotations.NullMarked;
