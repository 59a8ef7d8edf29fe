package colophon.accounts.users;

import colophon.platform.sql.Sql;

/** A feature in which users publish something under their name, which makes that name public. */
public interface Publications {
  /** A condition that holds if the user with this id has published something. */
  Sql existBy(Sql userId);
}
