package colophon.works;

import colophon.platform.api.results.Rejection;
import colophon.platform.api.results.ValidationError;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** An editor's links between books. Call it inside a transaction. */
@Singleton
class EditionLinks {

  private final Database database;
  private final Grouping grouping;

  EditionLinks(Database database, Grouping grouping) {
    this.database = database;
    this.grouping = grouping;
  }

  void link(List<Long> bookIds) {
    Set<Long> joined = new HashSet<>(bookIds);
    joined.addAll(grouping.editionsBeside(bookIds));
    if (joined.size() > Work.MAX_EDITIONS) {
      throw new Rejection(
          ValidationError.of(
              "bookIds",
              "A work can have at most %d editions, but this one would have %d."
                  .formatted(Work.MAX_EDITIONS, joined.size())));
    }
    addLink(bookIds);
    grouping.regroup(bookIds);
  }

  /** Takes a book out of its work, and notes that for later imports. */
  void unlink(long bookId) {
    database.execute(Sql.of("insert into edition_link (book_id) values (?)", bookId));
    takeOut(
        List.of(bookId),
        Sql.of(
            "update edition_link set cut_key = key, cut_from = book_id, key = null where book_id ="
                + " ? and key is not null",
            bookId));
  }

  /** A duplicate gets back the links that it lost only because its survivor was unlinked. */
  void giveBack(long duplicateId, long survivorId) {
    database.execute(
        Sql.of(
            "update edition_link set key = cut_key, cut_key = null, cut_from = null where book_id ="
                + " ? and cut_from = ?",
            duplicateId,
            survivorId));
  }

  void remove(List<Long> bookIds) {
    takeOut(bookIds, Sql.of("delete from edition_link where book_id = any(?)", Sql.ids(bookIds)));
  }

  /** Runs a statement that ends the books' links. The other editions of each work stay together. */
  private void takeOut(List<Long> bookIds, Sql statement) {
    List<Long> linked =
        database.longs(
            Sql.of("select book_id from edition where book_id = any(?)", Sql.ids(bookIds)));
    if (!linked.isEmpty()) {
      grouping.takeTurn();
    }
    database.execute(statement);
    if (!linked.isEmpty()) {
      othersByWork(linked).forEach(this::reconnect);
      grouping.regroup(linked);
    }
  }

  private List<List<Long>> othersByWork(List<Long> bookIds) {
    return database.rows(
        Sql.of(
            """
            select array_agg(book_id) from edition
            where work_id = any(array(select work_id from edition where book_id = any(?))) and book_id <> all(?)
            group by work_id having count(*) > 1
            """,
            Sql.ids(bookIds),
            Sql.ids(bookIds)),
        row -> List.of((Long[]) row.getArray(1).getArray()));
  }

  private void reconnect(List<Long> editions) {
    List<List<Long>> parts = LinkGraph.groupsAround(editions, database);
    if (parts.size() > 1) {
      addLink(parts.stream().map(part -> part.get(0)).toList());
    }
  }

  private void addLink(List<Long> bookIds) {
    database.execute(
        Sql.of(
            "insert into edition_link (book_id, key) select unnest(?), ?",
            Sql.ids(bookIds),
            "editor:" + UUID.randomUUID()));
  }
}
