/**
 * What all features share: ids and nodes, roles, result unions and user errors, patches, and
 * paging.
 */
@NullMarked
package colophon.api;

import org.jspecify.annotations.NullMarked;
