package colophon.accounts.users;

import colophon.platform.api.nodes.NodeFinder;
import colophon.platform.api.paging.Listing;
import colophon.platform.api.paging.SortOrder;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.text.Folding;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hibernate.FlushMode;
import org.hibernate.jpa.HibernateHints;
import org.jspecify.annotations.Nullable;

/** Finds and lists users. */
@Singleton
public class Users implements NodeFinder<User> {
  private static final String TABLE = "user_account";
  private static final String BY_OIDC_SUBJECT = "oidcIssuer = ?1 and oidcSubject = ?2";

  private final Database database;
  private final AccountSettings settings;
  private final Caller caller;
  private final List<Publications> publications;

  Users(
      Database database,
      AccountSettings settings,
      Caller caller,
      @All List<Publications> publications) {
    this.database = database;
    this.settings = settings;
    this.caller = caller;
    this.publications = publications;
  }

  /** An account that the caller may not see is null, like one that does not exist. */
  @Override
  public List<@Nullable User> findAll(List<Long> ids) {
    return Batches.byId(database, User.class, TABLE, ids, idIfVisible(Batches.WANTED_ID));
  }

  /** For a caller whose permission has been checked. */
  Optional<User> findEvenIfHidden(long id) {
    return Optional.ofNullable(
        Batches.byId(database, User.class, TABLE, List.of(id), Batches.WANTED_ID).get(0));
  }

  private Sql idIfVisible(Sql id) {
    if (settings.visible() == AccountSettings.Visible.ALL || caller.has(Roles.ADMIN)) {
      return id;
    }
    List<Sql> reasons = new ArrayList<>(List.of(Sql.of("? = ?", id, caller.userId())));
    publications.forEach(feature -> reasons.add(feature.existBy(id)));
    return Sql.of("case when ? then ? end", Sql.anyOf(reasons), id);
  }

  public Optional<User> withEmail(String email) {
    return firstWithoutFlush("emailKey", Emails.key(email));
  }

  public Optional<User> withOidcSubject(String issuer, String subject) {
    return User.find(BY_OIDC_SUBJECT, issuer, subject).firstResultOptional();
  }

  /** Reads and locks in one query. Locking an entity that is already loaded would not reload it. */
  public Optional<User> lockWithOidcSubject(String issuer, String subject) {
    return User.find(BY_OIDC_SUBJECT, issuer, subject)
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .firstResultOptional();
  }

  Listing<User> named(@Nullable String part) {
    Sql where = part == null ? Sql.TRUE : Sql.of("strpos(search_key, ?) > 0", Folding.key(part));
    return new Listing<>(
        database, User.class, TABLE, where, SortOrder.byNumber("user", TABLE + ".id"));
  }

  /**
   * Takes a lock that serializes all changes to the set of admins, across all nodes, until the
   * transaction ends.
   */
  public void lockAdmins() {
    database.execute(Sql.of("select pg_advisory_xact_lock(hashtext('colophon.admins'))"));
  }

  public boolean hasActiveAdminOtherThan(long userId) {
    return firstWithoutFlush("role = ?1 and active = true and id <> ?2", Role.ADMIN, userId)
        .isPresent();
  }

  public boolean any() {
    return User.findAll().firstResultOptional().isPresent();
  }

  /**
   * These queries check an edit that is still in progress. By default Hibernate would flush the
   * half-edited user first, which would write the row twice and publish two events.
   */
  private static Optional<User> firstWithoutFlush(String query, Object... parameters) {
    return User.<User>find(query, parameters)
        .withHint(HibernateHints.HINT_FLUSH_MODE, FlushMode.MANUAL)
        .firstResultOptional();
  }
}
