/**
 * The log of changes, and the streams that follow it. Triggers write the events; each feature turns
 * its own into subscriptions.
 */
@NullMarked
package colophon.events;

import org.jspecify.annotations.NullMarked;
