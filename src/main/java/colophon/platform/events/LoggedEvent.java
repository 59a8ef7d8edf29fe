package colophon.platform.events;

import colophon.platform.api.paging.Cursor;
import colophon.platform.errors.ClientException;

/**
 * One entry of the log. It names what changed; the thing itself is read when the event is
 * delivered.
 *
 * @param parentId the book of a review; otherwise zero
 * @param publishedAt in microseconds; tells it from another event that once had its position
 */
public record LoggedEvent(
    long position, String topic, ChangeKind kind, long subjectId, long parentId, long publishedAt) {
  private static final String CURSOR_ORDER = "event";

  public String cursor() {
    return cursorOf(position, publishedAt);
  }

  static String cursorOf(long position, long publishedAt) {
    return new Cursor(CURSOR_ORDER, position, Long.toString(publishedAt)).encode();
  }

  static long positionOf(String cursor) {
    return Cursor.decode(cursor)
        .filter(place -> place.order().equals(CURSOR_ORDER) && place.id() >= 0)
        .map(Cursor::id)
        .orElseThrow(
            () ->
                ClientException.badInput(
                    "after is not the cursor of an event. Use one unchanged."));
  }
}
