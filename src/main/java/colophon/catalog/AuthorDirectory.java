package colophon.catalog;

import colophon.sql.Database;
import colophon.sql.Sql;
import colophon.text.Folding;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns names into authors. Call it inside a transaction. */
@Singleton
public class AuthorDirectory {
  private final Database database;

  AuthorDirectory(Database database) {
    this.database = database;
  }

  /**
   * The id for each name's {@link Folding#nameKey}, where there is one. Of namesakes, the first
   * added answers.
   */
  public Map<String, Long> find(Collection<String> nameKeys) {
    Map<String, Long> ids = new HashMap<>();
    Sql oldest =
        Sql.of(
            "select match_key, min(id) from author where match_key = any(?) group by match_key",
            Sql.texts(nameKeys));
    database
        .rows(oldest, row -> Map.entry(row.getString(1), row.getLong(2)))
        .forEach(found -> ids.put(found.getKey(), found.getValue()));
    return ids;
  }

  /** Like {@link #find}, after adding an author for each name that has none. */
  public Map<String, Long> findOrCreate(Collection<String> names) {
    Map<String, String> missing = new LinkedHashMap<>();
    names.forEach(name -> missing.putIfAbsent(Folding.nameKey(name), name));
    Map<String, Long> ids = new HashMap<>();
    while (!missing.isEmpty()) {
      ids.putAll(find(missing.keySet()));
      missing.keySet().removeAll(ids.keySet());
      if (!missing.isEmpty()) {
        create(missing);
      }
    }
    return ids;
  }

  /** All the authors of each name key, oldest first. */
  public Map<String, List<Author>> namesakes(Collection<String> nameKeys) {
    return database
        .entities(
            Author.class,
            Sql.of(
                "select * from author where match_key = any(?) order by id", Sql.texts(nameKeys)))
        .stream()
        .collect(Collectors.groupingBy(author -> Folding.nameKey(author.name)));
  }

  /** Adds an author although the name is known, and returns their id. */
  public long addNamesake(String name) {
    return database
        .longs(
            Sql.of(
                "insert into author (name, match_key, search_key) values (?, ?, ?) returning id",
                name,
                Folding.nameKey(name),
                Author.searchKeyOf(name)))
        .get(0);
  }

  /** Where another writer is adding the same name, this waits for it and adds nothing. */
  private void create(Map<String, String> namesByKey) {
    database.execute(
        Sql.of(
            """
            insert into author (match_key, name, search_key, claims_name)
            select *, true from unnest(?, ?, ?)
            on conflict (match_key) where claims_name do nothing
            """,
            Sql.texts(namesByKey.keySet()),
            Sql.texts(namesByKey.values()),
            Sql.texts(namesByKey.values().stream().map(Author::searchKeyOf).toList())));
  }
}
