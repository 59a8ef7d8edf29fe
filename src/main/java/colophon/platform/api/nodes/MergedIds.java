package colophon.platform.api.nodes;

import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.Rejection;
import colophon.platform.api.results.ValidationError;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the id of a merged book or author working, by pointing it at the survivor: the object that
 * it was merged into.
 */
@Singleton
public class MergedIds {
  private final Database database;

  MergedIds(Database database) {
    this.database = database;
  }

  /**
   * Returns an SQL expression for the survivor's id if this id was merged, and otherwise for the id
   * itself.
   */
  public static Sql current(Object id) {
    return Sql.of("coalesce((select survivor_id from merged_id where old_id = ?), ?)", id, id);
  }

  public <T> List<@Nullable T> findAll(Class<T> type, String table, List<Long> ids) {
    return Batches.byId(database, type, table, ids, current(Batches.WANTED_ID));
  }

  /** The id of the row that each id stands for, or {@link Ids#UNKNOWN} if there is none. */
  public List<Long> currentIds(String table, List<Long> ids) {
    return database.longs(
        Sql.of(
            "select coalesce((select id from " + table + " where id = ?), ?) from ? order by place",
            current(Batches.WANTED_ID),
            Ids.UNKNOWN,
            Batches.table("wanted", ids)));
  }

  /** The managed entity behind an id, locked until the transaction ends. */
  public <T> Optional<T> lock(Class<T> type, String id) {
    long given = Ids.parse(id);
    long wanted = given;
    while (true) {
      T found = Panache.getEntityManager().find(type, wanted, LockModeType.PESSIMISTIC_WRITE);
      if (found != null && wanted == given) {
        return Optional.of(found);
      }
      // The redirect is read after the lock attempt, so that it includes a merge or an undo which
      // the lock had to wait for.
      long current = database.longs(Sql.of("select ?", current(given))).get(0);
      if (current == wanted) {
        return Optional.ofNullable(found);
      }
      wanted = current;
    }
  }

  /** The two sides of a merge. */
  public record Pair<T>(T duplicate, T survivor) {}

  public <T extends NodeEntity> Pair<T> lockPair(
      Class<T> type, String kind, String duplicateId, String intoId) {
    Function<String, T> locked =
        id -> lock(type, id).orElseThrow(() -> new Rejection(NotFound.of(kind, id)));
    // The lower id is locked first, so that two opposite merges wait for each other instead of
    // deadlocking.
    lock(type, Ids.parse(duplicateId) < Ids.parse(intoId) ? duplicateId : intoId);
    Pair<T> pair = new Pair<>(locked.apply(duplicateId), locked.apply(intoId));
    if (pair.duplicate().getId().equals(pair.survivor().getId())) {
      throw new Rejection(
          ValidationError.of(
              "duplicateId", "duplicateId and intoId refer to the same " + kind + "."));
    }
    return pair;
  }

  /** Points the old id at the survivor, and also the ids that pointed at it, which it returns. */
  public List<Long> redirect(long oldId, long survivorId) {
    List<MergedId> earlier = MergedId.list("survivorId", oldId);
    earlier.forEach(id -> id.survivorId = survivorId);
    MergedId merged = new MergedId();
    merged.oldId = oldId;
    merged.survivorId = survivorId;
    merged.persistAndFlush();
    return earlier.stream().map(id -> id.oldId).toList();
  }

  /** Reverses {@link #redirect}, given its result. */
  public void takeBack(long oldId, List<Long> earlierIds) {
    MergedId.deleteById(oldId);
    MergedId.update("survivorId = ?1 where oldId in ?2", oldId, earlierIds);
  }

  /** Removes the ids that point at an object which is being deleted. */
  public void forget(List<Long> survivorIds) {
    MergedId.delete("survivorId in ?1", survivorIds);
  }
}
