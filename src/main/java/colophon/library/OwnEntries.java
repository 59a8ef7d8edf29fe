package colophon.library;

import colophon.accounts.users.Caller;
import colophon.library.entries.LibraryEntry;
import colophon.platform.api.nodes.NodeFinder;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the caller's library entries by their ids. Those of others are as if they did not exist.
 */
@Singleton
class OwnEntries implements NodeFinder<LibraryEntry> {

  private final Database database;
  private final Caller caller;

  OwnEntries(Database database, Caller caller) {
    this.database = database;
    this.caller = caller;
  }

  @Override
  public List<@Nullable LibraryEntry> findAll(List<Long> ids) {
    return Batches.byId(
        database,
        LibraryEntry.class,
        "library_entry",
        ids,
        Sql.of(
            "(select id from library_entry where id = ? and user_id = ?)",
            Batches.WANTED_ID,
            caller.userId()));
  }
}
