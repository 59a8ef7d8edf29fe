package colophon.catalog;

import colophon.sql.Database;
import colophon.sql.Sql;
import colophon.text.Folding;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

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
