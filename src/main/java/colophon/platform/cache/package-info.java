/** Answers repeated anonymous requests from memory, unless the database has changed since. */
@NullMarked
package colophon.platform.cache;

import org.jspecify.annotations.NullMarked;
