package colophon.works;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The books that links connect with some given ones, in groups. */
final class LinkGraph {

  private record Link(long bookId, String key) {}

  private final Map<Long, List<String>> keysOfBooks = new TreeMap<>();
  private final Map<String, List<Long>> booksOfKeys = new HashMap<>();

  private LinkGraph() {}

  /**
   * Each group is sorted by id, and the largest group comes first. A book may be alone in its
   * group.
   */
  static List<List<Long>> groupsAround(Collection<Long> bookIds, Database database) {
    LinkGraph graph = new LinkGraph();
    for (Collection<Long> found = bookIds; !found.isEmpty(); ) {
      found = graph.addNeighboursOf(found, database);
    }
    return graph.groups();
  }

  /** Returns the books that are new. */
  private Set<Long> addNeighboursOf(Collection<Long> bookIds, Database database) {
    bookIds.forEach(id -> keysOfBooks.putIfAbsent(id, new ArrayList<>()));
    Set<Long> added = new HashSet<>();
    for (Link link :
        database.rows(
            Sql.of(
                """
                select book_id, key from edition_link
                where key = any(array(select key from edition_link where book_id = any(?) except select unnest(?)))
                """,
                Sql.ids(bookIds),
                Sql.texts(booksOfKeys.keySet())),
            row -> new Link(row.getLong(1), row.getString(2)))) {
      if (!keysOfBooks.containsKey(link.bookId())) {
        added.add(link.bookId());
      }
      keysOfBooks.computeIfAbsent(link.bookId(), id -> new ArrayList<>()).add(link.key());
      booksOfKeys.computeIfAbsent(link.key(), key -> new ArrayList<>()).add(link.bookId());
    }
    return added;
  }

  private List<List<Long>> groups() {
    List<List<Long>> groups = new ArrayList<>();
    Set<Long> placed = new HashSet<>();
    Set<String> followed = new HashSet<>();
    for (long first : keysOfBooks.keySet()) {
      if (!placed.add(first)) {
        continue;
      }
      List<Long> group = new ArrayList<>(List.of(first));
      for (int index = 0; index < group.size(); index++) {
        keysOfBooks.getOrDefault(group.get(index), List.of()).stream()
            .filter(followed::add)
            .flatMap(key -> booksOfKeys.getOrDefault(key, List.of()).stream())
            .filter(placed::add)
            .forEach(group::add);
      }
      Collections.sort(group);
      groups.add(group);
    }
    groups.sort(Comparator.comparing(group -> -group.size()));
    return groups;
  }
}
