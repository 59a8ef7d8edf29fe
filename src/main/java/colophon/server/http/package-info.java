/**
 * GraphQL over HTTP as its specification asks, in place of the stock handler, which passes half of
 * the graphql-http audits.
 */
@NullMarked
package colophon.server.http;

import org.jspecify.annotations.NullMarked;
