/**
 * Subscriptions over WebSocket and server-sent events. The stock WebSocket handler has no timeout
 * for initialisation and no back-pressure, and prints a failing stream instead of reporting it;
 * there are no stock server-sent events.
 */
@NullMarked
package colophon.server.stream;

import org.jspecify.annotations.NullMarked;
