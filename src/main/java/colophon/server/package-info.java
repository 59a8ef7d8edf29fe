/**
 * Serves the generated schema: transport, execution and batching, with every mend of SmallRye
 * GraphQL's stock behaviour. Knows no feature.
 */
@NullMarked
package colophon.server;

import org.jspecify.annotations.NullMarked;
