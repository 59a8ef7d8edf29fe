package colophon.catalog.authors;

import colophon.platform.api.nodes.MergedIds;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Columns;
import colophon.platform.sql.Database;
import colophon.platform.sql.GivenRows;
import colophon.platform.sql.Sql;
import colophon.platform.text.Folding;
import jakarta.inject.Singleton;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns names into authors. Call it inside a transaction. */
@Singleton
public class AuthorDirectory {
  /**
   * An author whose row is locked, so that nobody can merge or delete it until the transaction
   * ends.
   */
  public record LockedAuthor(long id, String name, @Nullable AuthorNames moreNames) {
    public CreditLink as(CreditRole role) {
      return new CreditLink(id, name, role, moreNames);
    }
  }

  /** Authors by the {@link Folding#nameKey} or the id that was asked for. */
  public record LockedAuthors(Map<String, LockedAuthor> byNameKey, Map<Long, LockedAuthor> byId) {}

  /** See {@link #successors}. */
  public record Successor(long id, String name) {}

  private record Row(@Nullable String nameKey, long givenId, LockedAuthor author) {}

  private final Database database;

  AuthorDirectory(Database database) {
    this.database = database;
  }

  /** Like {@link #lock}, for names alone. */
  public Map<String, LockedAuthor> findOrCreate(Collection<String> names) {
    return findOrCreate(names, Map.of());
  }

  /**
   * Like {@link #findOrCreate(Collection)}, with the sort names that a file has given.
   *
   * @param sortNames by name key, for the authors that this adds
   */
  public Map<String, LockedAuthor> findOrCreate(
      Collection<String> names, Map<String, String> sortNames) {
    return lock(names, sortNames, List.of()).byNameKey();
  }

  /**
   * Locks the author of each name and each id, usually with one statement. A name that has no
   * author gets a new one, and of several authors with one name, the oldest is chosen. A merged id
   * gives the survivor, and an unknown one is left out.
   */
  public LockedAuthors lock(Collection<String> names, Collection<Long> ids) {
    return lock(names, Map.of(), ids);
  }

  private LockedAuthors lock(
      Collection<String> names, Map<String, String> sortNames, Collection<Long> ids) {
    Map<String, String> missingNames = new LinkedHashMap<>();
    names.forEach(name -> missingNames.putIfAbsent(Folding.nameKey(name), name));
    Set<Long> missingIds = new HashSet<>(ids);
    LockedAuthors locked = new LockedAuthors(new HashMap<>(), new HashMap<>());
    // An id is tried twice, because its author may have been merged while the first try waited.
    for (int attempt = 1;
        !missingNames.isEmpty() || (attempt <= 2 && !missingIds.isEmpty());
        attempt++) {
      for (Row row :
          database.rows(locking(missingNames, sortNames, missingIds), AuthorDirectory::rowOf)) {
        if (row.nameKey() != null) {
          locked.byNameKey().put(row.nameKey(), row.author());
        } else {
          locked.byId().put(row.givenId(), row.author());
        }
      }
      missingNames.keySet().removeAll(locked.byNameKey().keySet());
      missingIds.removeAll(locked.byId().keySet());
    }
    return locked;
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

  /**
   * For the author of each credit from the past, who stands for them now: they themselves, the
   * survivor of a merge, or a namesake if they were deleted. It locks and adds nobody.
   */
  public Map<Long, Successor> successors(Collection<CreditLink> credits) {
    Map<Long, String> nameKeys = new LinkedHashMap<>();
    credits.forEach(credit -> nameKeys.put(credit.authorId(), Folding.nameKey(credit.name())));
    if (nameKeys.isEmpty()) {
      return Map.of();
    }
    return database
        .rows(
            Sql.of(
                """
                select wanted.id, found.id, found.name from ? wanted (id, match_key)
                join author found on found.id = coalesce(
                    (select id from author where id = ?),
                    (select min(id) from author where match_key = wanted.match_key),
                    (select author_id from other_name where match_key = wanted.match_key order by id limit 1))
                """,
                Sql.unnest(Sql.ids(nameKeys.keySet()), Sql.texts(nameKeys.values())),
                MergedIds.current(Batches.WANTED_ID)),
            row -> Map.entry(row.getLong(1), new Successor(row.getLong(2), row.getString(3))))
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

  /**
   * Where another writer is adding the same name, this waits for it and leaves the name out. Where
   * it waited for a change of an author, it cannot see their other names yet, and gives null.
   */
  private static Sql locking(
      Map<String, String> namesByKey, Map<String, String> sortNames, Set<Long> ids) {
    return Sql.of(
        """
        with by_name as (
            select given.*, coalesce(known.id, survivor.id) as id, coalesce(known.name, survivor.name) as known_name,
                   coalesce(known.custom_sort_name, survivor.custom_sort_name) as custom_sort_name,
                   coalesce(known.version, survivor.version) as version
            from ?
            left join lateral (
                select id, name, custom_sort_name, version from author where match_key = given.match_key
                order by id limit 1 for key share) known on true
            left join lateral (
                select id, name, custom_sort_name, version from author
                where known.id is null
                  and id = (select author_id from other_name where match_key = given.match_key order by id limit 1)
                for key share) survivor on true),
        added as (
            insert into author (match_key, name, search_key, custom_sort_name, claims_name)
            select match_key, name, search_key, nullif(sort_name, ''), true from by_name where id is null
            on conflict (match_key) where claims_name do nothing
            returning match_key, id, name, custom_sort_name),
        locked as (
            select match_key as name_key, 0 as given_id, id, known_name as name, custom_sort_name, version
            from by_name where id is not null
            union all
            select null, wanted.id, found.* from ? wanted (id)
            cross join lateral (select id, name, custom_sort_name, version from author where id = ? for key share) found)
        select name_key, given_id, id, name, custom_sort_name,
               case when version = (select version from author where id = locked.id)
                    then array(select name from other_name where author_id = locked.id) end
        from locked
        union all select match_key, 0, id, name, custom_sort_name, '{}' from added
        """,
        GivenRows.of(List.copyOf(namesByKey.entrySet()))
            .column("match_key", "text", Map.Entry::getKey)
            .column("name", "text", Map.Entry::getValue)
            .column("search_key", "text", name -> Author.searchKeyOf(name.getValue()))
            .column("sort_name", "text", name -> sortNames.get(name.getKey()))
            .table(),
        Sql.unnest(Sql.ids(ids)),
        MergedIds.current(Batches.WANTED_ID));
  }

  private static Row rowOf(ResultSet row) throws SQLException {
    Array otherNames = row.getArray(6);
    AuthorNames more =
        otherNames == null
            ? null
            : new AuthorNames(row.getString(5), List.of((String[]) otherNames.getArray()));
    return new Row(
        row.getString(1), row.getLong(2), new LockedAuthor(row.getLong(3), row.getString(4), more));
  }
}
