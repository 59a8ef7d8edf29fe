package colophon.works;

import colophon.catalog.books.BookRows;
import colophon.catalog.store.BookStore;
import colophon.platform.api.nodes.MergedIds;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Derives works from the links between books. The links are the facts, so whatever moves or removes
 * them, such as a merge or an undo, only has to ask for the works again. Call it inside a
 * transaction.
 */
@Singleton
class Grouping {

  private final Database database;
  private final MergedIds mergedIds;
  private final BookRows rows;
  private final BookStore store;

  Grouping(Database database, MergedIds mergedIds, BookRows rows, BookStore store) {
    this.database = database;
    this.mergedIds = mergedIds;
    this.rows = rows;
    this.store = store;
  }

  /** Two links can join one work from different ends, so changes of works take turns. */
  void takeTurn() {
    database.execute(Sql.of("select pg_advisory_xact_lock(hashtext('works'))"));
  }

  /** Call it after the links of these books have changed. A work keeps its id as far as it can. */
  void regroup(Collection<Long> bookIds) {
    takeTurn();
    Set<Long> starts = new HashSet<>(bookIds);
    starts.addAll(editionsBeside(bookIds));
    List<List<Long>> groups = LinkGraph.groupsAround(starts, database);
    Map<Long, Long> before = worksOf(groups.stream().flatMap(List::stream).toList());
    Map<Long, Long> after = new HashMap<>();
    Set<Long> kept = new HashSet<>();
    for (List<Long> group : groups.stream().filter(books -> books.size() > 1).toList()) {
      long workId =
          group.stream()
              .map(before::get)
              .filter(Objects::nonNull)
              .filter(id -> !kept.contains(id))
              .min(Long::compare)
              .orElseGet(Grouping::newWork);
      kept.add(workId);
      group.forEach(book -> after.put(book, workId));
    }
    write(before, after);
  }

  /** The books that are in a work with any of these, also if they are in the trash. */
  List<Long> editionsBeside(Collection<Long> bookIds) {
    return database.longs(
        Sql.of(
            "select book_id from edition where work_id = any(array(select work_id from edition"
                + " where book_id = any(?)))",
            Sql.ids(bookIds)));
  }

  /** Gives each book an event, because it shows other editions now. */
  void announce(Collection<Long> bookIds) {
    if (!bookIds.isEmpty()) {
      store.touch(rows.lock(bookIds));
    }
  }

  private void write(Map<Long, Long> before, Map<Long, Long> after) {
    List<Long> moved =
        Stream.concat(before.keySet().stream(), after.keySet().stream())
            .distinct()
            .filter(book -> !Objects.equals(before.get(book), after.get(book)))
            .toList();
    if (moved.isEmpty()) {
      return;
    }
    Set<Long> affected = new HashSet<>(editionsBeside(moved));
    List<Long> joining = moved.stream().filter(after::containsKey).toList();
    database.executeTogether(
        List.of(
            Sql.of("delete from edition where book_id = any(?)", Sql.ids(moved)),
            Sql.of(
                "insert into edition (book_id, work_id) select * from ?",
                Sql.unnest(Sql.ids(joining), Sql.ids(joining.stream().map(after::get).toList())))));
    affected.addAll(editionsBeside(moved));
    removeEmptyWorks(before, after);
    announce(affected);
  }

  private void removeEmptyWorks(Map<Long, Long> before, Map<Long, Long> after) {
    Set<Long> empty = new HashSet<>(before.values());
    empty.removeAll(new HashSet<>(after.values()));
    Map<Long, Long> successors = new HashMap<>();
    before.forEach(
        (book, work) -> {
          if (empty.contains(work) && after.containsKey(book)) {
            successors.put(work, after.get(book));
          }
        });
    successors.forEach(mergedIds::redirect);
    if (!empty.isEmpty()) {
      mergedIds.forget(List.copyOf(empty));
      Work.delete("id in ?1", empty);
    }
  }

  private Map<Long, Long> worksOf(List<Long> bookIds) {
    return database
        .rows(
            Sql.of("select book_id, work_id from edition where book_id = any(?)", Sql.ids(bookIds)),
            row -> Map.entry(row.getLong(1), row.getLong(2)))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static Long newWork() {
    Work work = new Work();
    work.persistAndFlush();
    return work.id;
  }
}
