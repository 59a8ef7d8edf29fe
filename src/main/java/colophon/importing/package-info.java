/** Runs imports: takes an upload with its options, and stores its drafts in batches. */
@NullMarked
package colophon.importing;

import org.jspecify.annotations.NullMarked;
