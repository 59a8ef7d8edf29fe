/**
 * What keeps one request, one client or a crowd from taking the server down. The stock stack has no
 * limit on depth, size or time.
 */
@NullMarked
package colophon.server.limits;

import org.jspecify.annotations.NullMarked;
