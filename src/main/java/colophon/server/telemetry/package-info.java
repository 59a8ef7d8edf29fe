/**
 * What the server tells its operator: metrics, traces and the log of slow operations. None of them
 * holds a variable or a literal of a request.
 */
@NullMarked
package colophon.server.telemetry;

import org.jspecify.annotations.NullMarked;
