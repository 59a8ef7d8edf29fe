package colophon.catalog.books;

import colophon.platform.events.ChangeKind;
import colophon.platform.events.LoggedEvent;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.NonNull;

@Description("A book was added, changed or deleted.")
public record BookEvent(
    @NonNull
        @Description(
            "The cursor of this event. Pass it as `after` to resume from here, on any node.")
        String cursor,
    @NonNull @Description("What happened.") ChangeKind kind,
    @Id @NonNull @Description("The book's id.") Long bookId) {

  static BookEvent of(LoggedEvent event) {
    return new BookEvent(event.cursor(), event.kind(), event.subjectId());
  }
}
