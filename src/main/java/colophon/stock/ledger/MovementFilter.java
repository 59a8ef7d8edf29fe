package colophon.stock.ledger;

import colophon.platform.api.nodes.Ids;
import colophon.platform.api.nodes.MergedIds;
import colophon.platform.sql.Sql;
import io.smallrye.graphql.api.Nullable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.NonNull;

// SmallRye's @Nullable, because only it keeps a list of non-null elements optional.
@Input("MovementFilter")
@Description("A movement matches if it meets all the given conditions.")
public record MovementFilter(
    @Description("It happened at this time or later.") @Nullable Instant from,
    @Description("It happened before this time.") @Nullable Instant to,
    @Description("It is of one of these kinds. An empty list is no condition.") @Nullable
        List<@NonNull MovementKind> kinds,
    @Id @Description("It is of this book, or of one that was merged into it.") @Nullable
        String bookId,
    @Description("True matches the movements of copies, and false those of `stock`.") @Nullable
        Boolean ofCopies) {

  /** A condition on the table {@code stock_movement}. */
  public Sql toSql() {
    List<Sql> conditions = new ArrayList<>();
    if (from != null) {
      conditions.add(Sql.of("at >= cast(? as timestamptz)", withinRange(from)));
    }
    if (to != null) {
      conditions.add(Sql.of("at < cast(? as timestamptz)", withinRange(to)));
    }
    if (kinds != null && !kinds.isEmpty()) {
      conditions.add(
          Sql.of(
              "kind = any(?)",
              Sql.texts(kinds.stream().map(MovementKind::name).distinct().toList())));
    }
    if (ofCopies != null) {
      conditions.add(Sql.of(ofCopies ? "copy_id is not null" : "copy_id is null"));
    }
    if (bookId != null) {
      Sql id = MergedIds.current(Ids.parse(bookId));
      conditions.add(
          Sql.of(
              "book_id = any(array(select ? union select old_id from merged_id where survivor_id ="
                  + " ?))",
              id,
              id));
    }
    return Sql.allOf(conditions);
  }

  /** PostgreSQL refuses times in the far past and future, which an {@link Instant} can hold. */
  private static Instant withinRange(Instant time) {
    Instant last = Instant.parse("9999-01-01T00:00:00Z");
    return time.isBefore(Instant.EPOCH) ? Instant.EPOCH : time.isAfter(last) ? last : time;
  }
}
