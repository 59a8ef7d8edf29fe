package colophon.exporting;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Client;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AbandonedExportTest {
  private static final int EXPORTS_AT_ONCE = 3;
  private static final Sql WAITING =
      Sql.of("select count(*) from pg_locks where relation = 'book'::regclass and not granted");

  @Inject DataSource pool;
  @Inject Database database;

  @Test
  void clientsThatLeaveWhileTheBooksAreCountedGiveBackTheirTurns() throws Exception {
    Client editor = Client.admin();
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute("begin; lock table book");
      try {
        for (int waiting = 1; waiting <= EXPORTS_AT_ONCE; waiting++) {
          askAndLeave(editor, waiting);
        }
      } finally {
        statement.execute("rollback");
      }
    }
    await()
        .during(Duration.ofSeconds(1))
        .until(() -> editor.fetch("/api/export?genre=none").statusCode() == 200);
  }

  private void askAndLeave(Client editor, int waiting) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
      String request =
          "GET /api/export HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
              + editor.token()
              + "\r\n\r\n";
      socket.setSoTimeout(10_000);
      socket.getOutputStream().write(request.getBytes(US_ASCII));
      await().until(() -> database.longs(WAITING).get(0) >= waiting);
      socket.shutdownOutput();
      assertThat(socket.getInputStream().read()).as("the server hangs up too").isEqualTo(-1);
    }
  }
}
