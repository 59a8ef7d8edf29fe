/**
 * The last stage of an import: drafts are matched with the catalogue and written, a batch at a
 * time.
 */
@NullMarked
package colophon.transfer.store;

import org.jspecify.annotations.NullMarked;
