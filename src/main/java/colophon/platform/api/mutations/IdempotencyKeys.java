package colophon.platform.api.mutations;

import colophon.platform.api.nodes.Ids;
import colophon.platform.api.nodes.NodeEntity;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.Rejection;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.text.Digests;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import colophon.platform.threads.Chore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.json.Json;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes a mutation with an idempotency key happen only once. Call it inside a {@link
 * TransactionalMutation}.
 */
@Singleton
public class IdempotencyKeys implements Chore {

  /** For the argument {@code idempotencyKey}. */
  public static final String DESCRIPTION =
      "A text of your own, at most 200 characters, that is different for each request. Repeating a"
          + " request with the same key returns the first result and changes nothing. Keys are kept"
          + " for seven days.";

  private static final int MAX_LENGTH = 200;

  /** Long enough for a till that was switched off over a weekend. */
  private static final Duration LIFETIME = Duration.ofDays(7);

  /** Without nulls, a request stays the same when a release adds an optional input field. */
  private static final ObjectMapper REQUESTS =
      new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

  private final Database database;
  private final SecurityIdentity caller;

  IdempotencyKeys(Database database, SecurityIdentity caller) {
    this.database = database;
    this.caller = caller;
  }

  /**
   * Describes a request for {@link #once}, by the name of its mutation and its arguments. Only a
   * request with a key pays for the text.
   */
  public static Supplier<String> request(String mutation, @Nullable Object... arguments) {
    return () -> mutation + REQUESTS.valueToTree(arguments);
  }

  /**
   * Does the work and keeps its result as JSON, or returns the kept result. If the work is
   * rejected, the key stays unused.
   *
   * @param request gives a text that is the same only for a repeat
   */
  public <T> T once(
      @Nullable String key, Supplier<String> request, Class<T> type, Supplier<T> work) {
    return once(key, request, type, work, false);
  }

  /** If the work adds an object, the conflict of a key that is used again names the first one. */
  private <T> T once(
      @Nullable String key,
      Supplier<String> request,
      Class<T> type,
      Supplier<T> work,
      boolean addsObject) {
    if (key == null) {
      return work.get();
    }
    InputValidator validator = InputValidator.whole();
    validator.check("idempotencyKey", () -> check(key));
    validator.rejectIfInvalid();
    long userId = Ids.parse(caller.getPrincipal().getName());
    // A repeat on any node waits here until the first request has committed or rolled back.
    database.execute(Sql.of("select pg_advisory_xact_lock(hashtextextended(?, ?))", key, userId));
    String digest = Digests.sha256(request.get());
    Receipt earlier =
        Receipt.find("userId = ?1 and idempotencyKey = ?2", userId, key).firstResult();
    if (earlier != null) {

      if (!earlier.requestDigest.equals(digest)) {
        throw new Rejection(
            new Conflict(
                "This idempotencyKey has already been used for other changes.",
                addsObject && Ids.parse(earlier.result) != Ids.UNKNOWN
                    ? Long.valueOf(earlier.result)
                    : null,
                null));
      }
      return Json.decodeValue(earlier.result, type);
    }
    T result = work.get();
    Receipt receipt = new Receipt();
    receipt.userId = userId;
    receipt.idempotencyKey = key;
    receipt.requestDigest = digest;
    receipt.result = Json.encode(result);
    receipt.persist();
    return result;
  }

  /** Like {@link #once}, for work that adds an object. A repeat gets that object as it is now. */
  public <T extends NodeEntity> T addOnce(
      @Nullable String key,
      Supplier<String> request,
      Supplier<T> add,
      Function<String, @Nullable T> finder) {
    if (key == null) {
      return add.get();
    }
    String id = once(key, request, Long.class, () -> add.get().getId(), true).toString();
    T added = finder.apply(id);
    if (added == null) {
      throw new Rejection(
          new NotFound("What this request added the first time has been deleted since.", id));
    }
    return added;
  }

  @Override
  public void removeExpired() {
    QuarkusTransaction.requiringNew()
        .run(() -> Receipt.delete("createdAt < ?1", Instant.now().minus(LIFETIME)));
  }

  /** A key is compared exactly as it was sent, so it is checked but not tidied. */
  private static void check(String key) {
    if (key.isBlank() || Text.length(Text.storable(key)) > MAX_LENGTH) {
      throw new InvalidValueException("must have from 1 to " + MAX_LENGTH + " characters");
    }
  }
}
