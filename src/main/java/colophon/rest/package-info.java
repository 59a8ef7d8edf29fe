/**
 * The plain HTTP views of the catalogue, and what all routes under /api share: the rate limit,
 * errors in the form of RFC 9457, and the OpenAPI document.
 */
@NullMarked
package colophon.rest;

import org.jspecify.annotations.NullMarked;
