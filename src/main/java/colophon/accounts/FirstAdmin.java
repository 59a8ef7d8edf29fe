package colophon.accounts;

import colophon.sql.Database;
import colophon.sql.Sql;
import colophon.text.InvalidValueException;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/** Makes an admin when the server starts on a database without accounts. */
@Singleton
class FirstAdmin {
  private final Database database;
  private final Passwords passwords;
  private final AdminSettings settings;

  FirstAdmin(Database database, Passwords passwords, AdminSettings settings) {
    this.database = database;
    this.passwords = passwords;
    this.settings = settings;
  }

  void onStart(@Observes StartupEvent start) {
    String email = setting("COLOPHON_ADMIN_EMAIL", () -> Emails.checked(settings.email()));
    String password =
        setting(
            "COLOPHON_ADMIN_PASSWORD",
            () -> Passwords.checked(settings.password().orElseGet(() -> Secrets.random(18))));
    if (QuarkusTransaction.requiringNew().call(() -> createIfFirst(email, password))
        && settings.password().isEmpty()) {
      // Not through the log, whose level could hide it and whose files are kept.
      System.out.println(
          "First admin: " + email + "  password: " + password + "  (shown only this once)");
    }
  }

  private boolean createIfFirst(String email, String password) {
    // Nodes that start together take turns.
    database.execute(Sql.of("select pg_advisory_xact_lock(hashtext('colophon.admins'))"));
    if (!database.longs(Sql.of("select id from user_account limit 1")).isEmpty()) {
      return false;
    }
    User admin = new User();
    admin.changeEmail(email);
    admin.role = Role.ADMIN;
    admin.persist();
    passwords.store(admin.id, passwords.hash(password));
    return true;
  }

  private static String setting(String name, Supplier<String> checked) {
    try {
      return checked.get();
    } catch (InvalidValueException e) {
      throw new ConfigurationException(name + " " + e.reason() + ".");
    }
  }
}
