package colophon.platform.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class EmbeddedDatabaseTest {
  @Inject DataSource pool;

  @ParameterizedTest
  @CsvSource({
    "fsync, on",
    "synchronous_commit, on",
    "full_page_writes, on",
    "data_checksums, on",
    "listen_addresses, 127.0.0.1",
    "unix_socket_directories, ''",
    "server_encoding, UTF8",
    "jit, off"
  })
  void runsWith(String setting, String value) throws SQLException {
    assertThat(valueOf("show " + setting)).isEqualTo(value);
  }

  @Test
  void hasTheSecurityFixesOfItsMajorVersion() throws SQLException {
    assertThat(Integer.parseInt(valueOf("show server_version_num"))).isBetween(170_011, 179_999);
  }

  @Test
  void letsNobodyInWithoutThePassword() throws SQLException {
    assertThat(valueOf("select string_agg(distinct auth_method, ' ') from pg_hba_file_rules"))
        .isEqualTo("scram-sha-256");
    String url = "jdbc:postgresql://127.0.0.1:" + valueOf("show port") + "/postgres";
    assertThatThrownBy(() -> DriverManager.getConnection(url, "colophon", "not the password"))
        .hasMessageContaining("password authentication failed");
  }

  @Test
  void sortsByCodePointAndKnowsTheCaseOfEveryScript() throws SQLException {
    assertThat(valueOf("select string_agg(x, '' order by x) from unnest('{é,a,Z,я,B}'::text[]) x"))
        .isEqualTo("BZaéя");
    assertThat(valueOf("select lower('ÉЯ')")).isEqualTo("éя");
  }

  @Test
  void tellsLettersFromPunctuationBeyondAscii() throws SQLException {
    assertThat(valueOf("select to_tsvector('simple', '«Война»—МИР')::text"))
        .isEqualTo("'война':1 'мир':2");
  }

  private String valueOf(String query) throws SQLException {
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(query)) {
      row.next();
      return row.getString(1);
    }
  }
}
