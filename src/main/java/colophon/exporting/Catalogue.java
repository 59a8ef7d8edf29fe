package colophon.exporting;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;

/**
 * The one row that tells this catalogue from every other. A restored backup is the same catalogue.
 */
@Singleton
public class Catalogue {

  private final Database database;

  Catalogue(Database database) {
    this.database = database;
  }

  public long id() {
    return database.longs(Sql.of("select id from catalogue")).get(0);
  }
}
