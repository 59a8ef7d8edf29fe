package colophon.works;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The links that imports make from the ids of works in their files. Call it inside a transaction.
 */
@Singleton
public class ImportedLinks {

  /** The column in which an export names each book's work. */
  public static final String HEADER = "workId";

  /**
   * A book and its work.
   *
   * @param key names the work, together with the source or the file that its id belongs to
   */
  public record Link(long bookId, String key) {}

  private final Database database;
  private final Grouping grouping;

  ImportedLinks(Database database, Grouping grouping) {
    this.database = database;
    this.grouping = grouping;
  }

  /** A query for a column {@code book_id}. */
  public static Sql booksLinkedBy(long importId) {
    return Sql.of("select book_id from edition_link where import_job_id = ?", importId);
  }

  /**
   * Leaves out the books that an editor has unlinked or marked as distinct. Returns the links that
   * were refused because their work is full.
   */
  public List<Link> add(long importId, List<Link> links) {
    if (links.isEmpty()) {
      return List.of();
    }
    grouping.takeTurn();
    Map<Boolean, List<Link>> byRoom =
        database
            .rows(
                Sql.of(
                    """
                    select book_id, key,
                           row_number() over (partition by key order by book_id)
                             + (select count(*) from edition_link known where known.key = given.key) <= ?
                    from (select distinct * from ? pair (book_id, key)) given
                    where not exists (select from edition_link known
                                      where known.book_id = given.book_id and (known.key = given.key or known.key is null) offset 0)
                      and not exists (select from distinct_mark where book_id = given.book_id offset 0)
                    """,
                    Work.MAX_EDITIONS,
                    table(links)),
                row -> Map.entry(row.getBoolean(3), new Link(row.getLong(1), row.getString(2))))
            .stream()
            .collect(
                Collectors.groupingBy(
                    Map.Entry::getKey,
                    Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    List<Link> added = byRoom.getOrDefault(true, List.of());
    if (!added.isEmpty()) {
      database.execute(
          Sql.of(
              "insert into edition_link (book_id, key, import_job_id) select *, ? from ?",
              importId,
              table(added)));
      grouping.regroup(added.stream().map(Link::bookId).toList());
    }
    return byRoom.getOrDefault(false, List.of());
  }

  public void undo(long importId, List<Long> bookIds) {
    List<Long> unlinked =
        database.longs(
            Sql.of(
                "delete from edition_link where import_job_id = ? and book_id = any(?) returning"
                    + " book_id",
                importId,
                Sql.ids(bookIds)));
    if (!unlinked.isEmpty()) {
      grouping.regroup(unlinked);
    }
  }

  private static Sql table(List<Link> links) {
    return Sql.unnest(
        Sql.ids(links.stream().map(Link::bookId).toList()),
        Sql.texts(links.stream().map(Link::key).toList()));
  }
}
