package colophon.platform.events;

import static java.util.Objects.requireNonNull;

import colophon.platform.errors.ClientException;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives a feature the events of its topic. */
@Singleton
public class EventLog {
  /**
   * Some events of one topic.
   *
   * @param cursor where the next read starts
   */
  public record Excerpt(List<LoggedEvent> events, String cursor, boolean hasMore) {}

  private static final int PAGE = 256;

  private final EventTable table;
  private final RecentEvents recentEvents;

  EventLog(EventTable table, RecentEvents recentEvents) {
    this.table = table;
    this.recentEvents = recentEvents;
  }

  /**
   * The events after a cursor, or from now on.
   *
   * @param reader makes an event into an item, or skips it
   */
  public <T> Feed<T> follow(
      String topic, @Nullable String after, Function<LoggedEvent, Optional<T>> reader) {
    long start = checkedStart(after, table.publish());
    return new LogFeed<>(
        start,
        event -> event.topic().equals(topic) ? reader.apply(event) : Optional.empty(),
        event -> false);
  }

  /** The events of one object from now on, until it is deleted. */
  public <T> Feed<T> followOne(String topic, long id, Supplier<Optional<T>> reader) {
    Predicate<LoggedEvent> own = event -> event.topic().equals(topic) && event.subjectId() == id;
    return new LogFeed<>(
        table.publish(),
        event -> own.test(event) ? reader.get() : Optional.empty(),
        own.and(event -> event.kind() == ChangeKind.DELETED));
  }

  /** The next events after a cursor, without waiting for any. Without a cursor there are none. */
  public Excerpt read(String topic, @Nullable String after, int limit) {
    long head = table.publish();
    List<LoggedEvent> events =
        after == null
            ? List.of()
            : table.ofTopic(topic, LoggedEvent.positionOf(after), head, limit + 1);
    // Checked after the read, so that events which were purged in between are noticed.
    checkedStart(after, head);
    if (events.size() <= limit) {
      return new Excerpt(events, table.cursorAt(head), false);
    }
    return new Excerpt(
        events.subList(0, limit),
        limit == 0 ? requireNonNull(after) : events.get(limit - 1).cursor(),
        true);
  }

  private long checkedStart(@Nullable String after, long head) {
    long start = after == null ? head : LoggedEvent.positionOf(after);
    if (start > head) {
      throw ClientException.badInput("The cursor in after was not issued by this catalogue.");
    }
    if (after != null) {
      table.refuseIfReplaced(start, after);
    }
    if (start < head) {
      // Ask the table, so that every node refuses an expired cursor whatever it has in memory.
      table.after(start, 1);
    }
    return start;
  }

  private final class LogFeed<T> implements Feed<T> {
    private final Function<LoggedEvent, Optional<T>> reader;
    private final Predicate<LoggedEvent> isLast;
    private long position;
    private boolean ended;

    LogFeed(
        long position, Function<LoggedEvent, Optional<T>> reader, Predicate<LoggedEvent> isLast) {
      this.position = position;
      this.reader = reader;
      this.isLast = isLast;
    }

    @Override
    public List<T> next(int limit) {
      List<T> items = new ArrayList<>();
      long reached = position;
      boolean last = false;
      for (LoggedEvent event :
          recentEvents.after(position, PAGE).orElseGet(() -> table.after(position, PAGE))) {
        reader.apply(event).ifPresent(items::add);
        reached = event.position();
        last = isLast.test(event);
        if (last || items.size() == limit) {
          break;
        }
      }
      position = reached;
      ended = last;
      return items;
    }

    @Override
    public boolean isBehind() {
      return position < recentEvents.head();
    }

    @Override
    public boolean hasEnded() {
      return ended;
    }
  }
}
