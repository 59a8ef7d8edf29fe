package colophon.sql;

import java.sql.PreparedStatement;
import java.sql.SQLException;

/** A value of an {@link Sql} that knows better than the driver how it is to be bound. */
@FunctionalInterface
interface Parameter {
  void bind(PreparedStatement statement, int index) throws SQLException;
}
