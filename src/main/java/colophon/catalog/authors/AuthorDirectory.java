package colophon.catalog.authors;

import colophon.platform.sql.Columns;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.text.Folding;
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
  /**
   * An author whose row is locked, so that nobody can merge or delete it until the transaction
   * ends.
   */
  public record LockedAuthor(long id, String name) {
    public CreditLink as(CreditRole role) {
      return new CreditLink(id, name, role);
    }
  }

  private final Database database;

  AuthorDirectory(Database database) {
    this.database = database;
  }

  /**
   * The author for each name, by its {@link Folding#nameKey}. A name that has no author gets a new
   * one. Of several authors with one name, the oldest is chosen.
   */
  public Map<String, LockedAuthor> findOrCreate(Collection<String> names) {
    Map<String, String> missing = new LinkedHashMap<>();
    names.forEach(name -> missing.putIfAbsent(Folding.nameKey(name), name));
    Map<String, LockedAuthor> authors = new HashMap<>();
    while (!missing.isEmpty()) {
      database
          .rows(
              findingOrCreating(missing),
              row ->
                  Map.entry(row.getString(1), new LockedAuthor(row.getLong(2), row.getString(3))))
          .forEach(found -> authors.put(found.getKey(), found.getValue()));
      missing.keySet().removeIf(authors::containsKey);
    }
    return authors;
  }

  /** For each name key that now belongs only to a merged author, the name of the survivor. */
  public Map<String, String> survivingNames(Collection<String> nameKeys) {
    Map<String, String> names = new HashMap<>();
    database
        .rows(
            Sql.of(
                """
                select match_key, (select name from author where id = other.author_id) from other_name other
                where match_key = any(?)
                  and (select min(id) from author where author.match_key = other.match_key) is null
                order by id
                """,
                Sql.texts(nameKeys)),
            row -> Map.entry(row.getString(1), row.getString(2)))
        .forEach(found -> names.putIfAbsent(found.getKey(), found.getValue()));
    return names;
  }

  /** Locks these authors and returns their names. See {@link LockedAuthor}. */
  public Map<Long, String> hold(List<Long> ids) {
    if (ids.isEmpty()) {
      return Map.of();
    }
    return database
        .rows(
            Sql.of("select id, name from author where id = any(?) for key share", Sql.ids(ids)),
            row -> Map.entry(row.getLong(1), row.getString(2)))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** All the authors of each name key, oldest first, with only their names. */
  public Map<String, List<Author>> namesakes(Collection<String> nameKeys) {
    Columns<Author> names = database.columns(Author.class, Author.NAMES::contains);
    return database
        .entities(
            names,
            Sql.of(
                "select ? from author where match_key = any(?) order by id",
                names.of("author"),
                Sql.texts(nameKeys)))
        .stream()
        .collect(Collectors.groupingBy(author -> Folding.nameKey(author.name)));
  }

  /** Adds an author although the name is known, and returns their id. */
  public long addNamesake(String name) {
    Author author = new Author();
    author.name = name;
    author.revise();
    author.persist();
    return author.id;
  }

  /** Where another writer is adding the same name, this waits for it and leaves the name out. */
  private static Sql findingOrCreating(Map<String, String> namesByKey) {
    return Sql.of(
        """
        with wanted as (
          select given.*, coalesce(known.id, survivor.id) as id,
                 coalesce(known.name, survivor.name) as known_name
          from ? given (match_key, name, search_key)
          left join lateral (
            select id, name from author where match_key = given.match_key
            order by id limit 1 for key share) known on true
          left join lateral (
            select id, name from author
            where known.id is null
              and id = (select author_id from other_name where match_key = given.match_key
                        order by id limit 1)
            for key share) survivor on true),
        added as (
          insert into author (match_key, name, search_key, claims_name)
          select match_key, name, search_key, true from wanted where id is null
          on conflict (match_key) where claims_name do nothing
          returning match_key, id, name)
        select match_key, id, known_name from wanted where id is not null
        union all select * from added
        """,
        Sql.unnest(
            Sql.texts(namesByKey.keySet()),
            Sql.texts(namesByKey.values()),
            Sql.texts(namesByKey.values().stream().map(Author::searchKeyOf).toList())));
  }
}
