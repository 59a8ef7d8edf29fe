/**
 * Imports: their routes, and the pipeline that takes a file through the stages in {@code upload},
 * {@code rows}, {@code drafts} and {@code store}.
 */
@NullMarked
package colophon.transfer;

import org.jspecify.annotations.NullMarked;
