/**
 * Wires the schema that SmallRye generates to the {@code @GraphQLApi} beans, in place of SmallRye's
 * own data fetchers.
 */
@NullMarked
package colophon.server.schema;

import org.jspecify.annotations.NullMarked;
