/**
 * Copies a whole database to a file and back. It learns tables and columns from PostgreSQL's
 * catalog, so it knows no feature, and a new migration needs no change here.
 */
@NullMarked
package colophon.backup;

import org.jspecify.annotations.NullMarked;
