package colophon.faults;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import colophon.testing.Socket;
import colophon.testing.StandalonePostgres;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** A lock on the reviews makes an event that selects them exceed the time limit. */
@Slow
@Isolated
class StreamTimeoutIT {
  private static final String CHANGES =
      "subscription { bookChanged(after: \"%s\") { bookId book { reviews { id } } } }"
          .formatted(Subscriber.START);
  private static final String WAITING_SINCE =
      "select coalesce(max(waitstart)::text, '') from pg_locks where not granted";

  @Test
  void onlyTheSecondTimeoutOfAnEventReachesTheClient(@TempDir Path folder, @TempDir Path data)
      throws Exception {
    try (StandalonePostgres postgres = StandalonePostgres.start(data)) {
      Map<String, String> settings = new HashMap<>(postgres.environment());
      settings.put("COLOPHON_LIMITS_TIME", "3s");
      try (PackagedServer server = PackagedServer.start(folder, settings);
          Connection holder = postgres.connect()) {
        holder.setAutoCommit(false);
        Client admin = Client.at(server.url()).login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
        try (Socket socket = Socket.open(admin).start("1", CHANGES)) {
          holder.createStatement().execute("lock table review");
          String delayed = admin.addBook("title: \"Delayed\"");
          awaitSecondAttempt(postgres);
          holder.rollback();
          assertThat(socket.event().get("bookId").asText()).isEqualTo(delayed);

          holder.createStatement().execute("lock table review");
          admin.addBook("title: \"Stuck\"");
          assertThat(socket.next().findValuesAsText("code")).containsExactly("TIME_LIMIT_EXCEEDED");
        }
      }
    }
  }

  private static void awaitSecondAttempt(StandalonePostgres postgres) {
    Set<String> attempts = new HashSet<>();
    Patience.until(
        "the event is tried again",
        () -> {
          attempts.add(postgres.valueOf(WAITING_SINCE));
          attempts.remove("");
          return attempts.size() == 2;
        });
  }
}
