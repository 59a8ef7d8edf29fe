package colophon.catalog;

import colophon.api.Connection;
import colophon.api.Slice;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("A page of books.")
public final class BookConnection extends Connection<Book> {
  BookConnection(Slice<Book> slice) {
    super(slice);
  }

  @NonNull
  @Description("The books with their cursors.")
  public List<@NonNull BookEdge> getEdges() {
    return slice.edges(BookEdge::new);
  }

  @NonNull
  @Description("The books alone.")
  public List<@NonNull Book> getNodes() {
    return slice.nodes();
  }
}
