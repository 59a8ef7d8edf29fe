/** Links the editions that a file names as one work. */
@NullMarked
package colophon.importing.works;

import org.jspecify.annotations.NullMarked;
