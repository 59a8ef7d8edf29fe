/**
 * The embedded PostgreSQL, which runs when no other is configured, and what another must offer.
 * Features never call this package: they use the data source.
 */
@NullMarked
package colophon.database;

import org.jspecify.annotations.NullMarked;
