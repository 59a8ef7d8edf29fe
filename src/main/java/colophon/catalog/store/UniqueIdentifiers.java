package colophon.catalog.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.values.Identifier;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.Rejection;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rule that no two books have the same ISBN or SKU. The database enforces it, and this class
 * says which book is in the way.
 */
@Singleton
public class UniqueIdentifiers {

  /** An identifier that a book cannot get, and the book that has it. */
  public record Taken(Identifier identifier, long holderId) {}

  private final Database database;

  UniqueIdentifiers(Database database) {
    this.database = database;
  }

  /** The ISBNs and SKUs among a book's values. */
  public static Set<Identifier> of(BookSnapshot book) {
    Set<Identifier> unique = new LinkedHashSet<>();
    String isbn = book.get(BookFields.ISBN);
    if (isbn != null) {
      unique.add(new Identifier(Identifier.ISBN, isbn));
    }
    requireNonNullElse(book.get(BookFields.IDENTIFIERS), List.<Identifier>of()).stream()
        .filter(Identifier::mustBeUnique)
        .forEach(unique::add);
    return unique;
  }

  /**
   * The wanted values, with the present ISBN and identifiers. It is what a refused book can get.
   */
  public static BookSnapshot keptFrom(BookSnapshot present, BookSnapshot wanted) {
    return wanted
        .with(BookFields.ISBN, present.get(BookFields.ISBN))
        .with(BookFields.IDENTIFIERS, present.get(BookFields.IDENTIFIERS));
  }

  /**
   * Of books that change together, those that must keep their present identifiers, and why. A book
   * may take one that another gives up.
   *
   * @param wanted the values of each book after the change, by its id. They are empty for a book
   *     that is deleted.
   */
  public Map<Long, Taken> refusals(Map<Long, BookSnapshot> wanted) {
    Map<Long, Set<Identifier>> claims = new LinkedHashMap<>();
    wanted.forEach((id, book) -> claims.put(id, of(book)));
    Map<Identifier, Long> holders =
        holdersOf(claims.values().stream().flatMap(Set::stream).toList());
    Map<Long, Taken> refusals = new HashMap<>();
    // A book that is refused gives nothing up, which may refuse the next one.
    int before;
    do {
      before = refusals.size();
      Map<Identifier, Long> owners = new HashMap<>(holders);
      owners
          .entrySet()
          .removeIf(
              held ->
                  claims.containsKey(held.getValue())
                      && !claims.get(held.getValue()).contains(held.getKey()));
      for (Long id : List.copyOf(claims.keySet())) {
        for (Identifier identifier : requireNonNull(claims.get(id))) {
          Long owner = owners.putIfAbsent(identifier, id);
          if (owner != null && !owner.equals(id)) {
            refusals.put(id, new Taken(identifier, owner));
            claims.remove(id);
            break;
          }
        }
      }
    } while (refusals.size() > before);
    return refusals;
  }

  void rejectIfTaken(BookWrite write) {
    Set<Identifier> gained = of(BookSnapshot.of(write.book(), List.of()));
    if (write.hasRow()) {
      gained.removeAll(of(requireNonNull(write.before())));
    }
    Map<Identifier, Long> holders = holdersOf(gained);
    for (Identifier identifier : gained) {
      Long holder = holders.get(identifier);
      if (holder != null) {
        throw new Rejection(
            new Conflict(
                "Another book already has " + identifier.description() + ".", holder, null));
      }
    }
  }

  private Map<Identifier, Long> holdersOf(Collection<Identifier> identifiers) {
    Map<Identifier, Long> holders = new HashMap<>();
    if (!identifiers.isEmpty()) {
      database
          .rows(
              Sql.of(
                  """
                  select wanted.identifier, holder.id from ? wanted (identifier) cross join lateral (
                      select book_id as id from book_identifier where identifier = wanted.identifier
                      union all
                      select id from book where isbn = substr(wanted.identifier, 6) and wanted.identifier like 'isbn:%') holder
                  """,
                  Sql.unnest(Sql.texts(identifiers.stream().map(Identifier::toString).toList()))),
              row -> Map.entry(Identifier.parse(row.getString(1)), row.getLong(2)))
          .forEach(found -> holders.put(found.getKey(), found.getValue()));
    }
    return holders;
  }
}
