/** The daily backup: when it is due, which files are kept, and what admins see of it. */
@NullMarked
package colophon.backups;

import org.jspecify.annotations.NullMarked;
