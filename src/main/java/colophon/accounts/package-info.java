/** Users, their roles, passwords and tokens, and how a request is traced to its caller. */
@NullMarked
package colophon.accounts;

import org.jspecify.annotations.NullMarked;
