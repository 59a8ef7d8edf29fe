/** What GraalVM must be told in order to build the native executable, and to run it well. */
@NullMarked
package colophon.platform.nativeimage;

import org.jspecify.annotations.NullMarked;
