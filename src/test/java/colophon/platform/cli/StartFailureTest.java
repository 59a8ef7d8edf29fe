package colophon.platform.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.runtime.QuarkusBindException;
import java.net.BindException;
import java.sql.SQLException;
import java.util.NoSuchElementException;
import org.flywaydb.core.api.FlywayException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartFailureTest {
  @Test
  void namesAPortInUse() {
    assertThat(lineFor(new QuarkusBindException("127.0.0.1", 8080, new BindException())))
        .startsWith("Cannot listen on 127.0.0.1:8080")
        .contains("QUARKUS_HTTP_PORT");
  }

  @Test
  void givesTheDatabasesOwnReason() {
    var denied = new SQLException("ERROR: permission denied\n  Position: 14");

    assertThat(lineFor(new FlywayException("Migration failed\n-----", denied)))
        .endsWith("up to date: ERROR: permission denied Position: 14");
  }

  @Test
  void hidesPasswordsInUrls() {
    assertThat(
            lineFor(new IllegalStateException("a://me:hid@den@host/ b://host?password=hidden&c")))
        .contains("a://me:***@host/ b://host?password=***&c");
  }

  @Test
  void quotesNoPartOfASecret() {
    String problem =
        "SRCFG00011: Could not expand value hidden in property colophon.admin.password";

    assertThat(lineFor(new NoSuchElementException(problem)))
        .isEqualTo("COLOPHON_ADMIN_PASSWORD cannot be read.");
  }

  @ParameterizedTest
  @CsvSource({
    "accounts.bcrypt-cost, 3,    4",
    "accounts.bcrypt-cost, 31,   30",
    "cache.size,           99999999999999999999, 64M",
    "limits.aliases,       -1,   0",
    "limits.body,          0M,   10M",
    "limits.time,          PT0S, PT0.5S",
    "log.slow-operation,   -1s,  0s",
    "rate-limit.enabled,   ture, TRUE",
    "fast-paths,           nay,  off"
  })
  void refusesValuesThatWouldPassConversion(String name, String refused, String taken) {
    assertThatThrownBy(() -> SettingRanges.check("colophon." + name, refused))
        .hasMessageContaining("cannot be \"%s\": must", refused);
    assertThatCode(() -> SettingRanges.check("colophon." + name, taken)).doesNotThrowAnyException();
  }

  private static String lineFor(Exception cause) {
    return OneLine.of(StartFailure.explain(new RuntimeException("Failed to start", cause)));
  }
}
