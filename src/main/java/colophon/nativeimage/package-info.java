/**
 * What GraalVM cannot work out for itself when it builds the native executable. Nothing here runs
 * on the JVM. The builder's options are in {@code META-INF/native-image}.
 */
@NullMarked
package colophon.nativeimage;

import org.jspecify.annotations.NullMarked;
