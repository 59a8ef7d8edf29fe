package colophon.platform.sql;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/**
 * Sizes batches in bytes. A count of rows says little about memory, because the largest row that is
 * allowed is a thousand times as large as a usual one.
 */
@Singleton
public class RowSizes {
  /** Work on a batch holds about ten copies of it, as bytes, entities, snapshots and parameters. */
  public static final int BATCH_BYTES = 4 << 20;

  /** The objects of a row take memory however short its values are. */
  private static final int BYTES_PER_ROW = 100;

  private final Database database;

  RowSizes(Database database) {
    this.database = database;
  }

  /** An expression for the size of some columns, summed over the rows of a FROM clause. */
  public static Sql of(Sql columns, Sql rows) {
    return Sql.of(
        "(select coalesce(sum("
            + BYTES_PER_ROW
            + " + octet_length(cast(row(?) as text))), 0) from ?)",
        columns,
        rows);
  }

  /** An expression for the size of the table's whole rows that meet a condition. */
  public static Sql of(String table, Sql condition) {
    return of(Sql.of(table + ".*"), Sql.of(table + " where ?", condition));
  }

  /**
   * Cuts the ids into batches, in their order. An id that exceeds the limit alone is a batch.
   *
   * @param sizes expressions for all that is read about {@link Batches#WANTED_ID}
   */
  public List<List<Long>> batches(List<Long> ids, List<Sql> sizes) {
    if (ids.size() <= 1) {
      return ids.isEmpty() ? List.of() : List.of(ids);
    }
    List<Long> bytes =
        database.longs(
            Sql.of(
                "select ? from ? order by place",
                Sql.join(" + ", sizes),
                Batches.table("wanted", ids)));
    List<List<Long>> batches = new ArrayList<>();
    int start = 0;
    long sum = 0;
    for (int index = 0; index < ids.size(); index++) {
      sum += bytes.get(index);
      if (sum > BATCH_BYTES && index > start) {
        batches.add(ids.subList(start, index));
        start = index;
        sum = bytes.get(index);
      }
    }
    batches.add(ids.subList(start, ids.size()));
    return batches;
  }
}
