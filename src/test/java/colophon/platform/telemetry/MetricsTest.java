package colophon.platform.telemetry;

import static java.net.http.HttpRequest.BodyPublishers.noBody;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.testing.Client;
import io.opentelemetry.api.OpenTelemetry;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MetricsTest {
  @Inject OpenTelemetry telemetry;
  @Inject DataSource pool;

  @Test
  void countsOperationsErrorsCostAndThePool() {
    String queries = "graphql_operations_seconds_count{name=\"(anonymous)\",type=\"query\"";
    String errors = "graphql_errors_total{code=\"BAD_USER_INPUT\"";
    double queriesBefore = value(queries);
    double errorsBefore = value(errors);
    double costBefore = value("graphql_operation_cost_sum");

    Client.anonymous().data("{ books(limit: 70) { id } }");
    Client.anonymous().error("{ books(offset: -1) { id } }");

    assertThat(value(queries)).isEqualTo(queriesBefore + 2);
    assertThat(value(errors)).isEqualTo(errorsBefore + 1);
    assertThat(value("graphql_operation_cost_sum")).isGreaterThanOrEqualTo(costBefore + 70);
    assertThat(value("agroal_acquire_count_total")).isPositive();
    assertThat(metrics()).contains("agroal_active_count", "agroal_awaiting_count", "jvm_memory");
  }

  @Test
  void callersCannotAddLabelsWithoutBound() {
    Client caller = Client.anonymous();
    caller.error("query junkName { nothing }");
    for (int number = 0; number < OperationNames.MAX_LABELS + 10; number++) {
      caller.data("query Name" + number + " { __typename }");
    }
    Client.http(caller.request("/junkPath"));
    Client.http(caller.request("/graphql/junkPath"));
    Client.http(caller.request("/api/junkPath"));
    Client.http(caller.withToken("no").request("/api/junkPath"));
    Client.http(caller.request("/api/books").method("junkMethod", noBody()));
    Client.http(caller.request("/api/books/junkId"));

    await()
        .untilAsserted(
            () -> assertThat(metrics()).contains("status=\"404\",uri=\"/api/books/{id}\""));
    assertThat(metrics()).doesNotContain("junk").contains("name=\"(other)\"", "uri=\"/graphql\"");
    assertThat(metrics().lines().filter(line -> line.matches(".*_count\\{name=\"Name.*")))
        .hasSizeBetween(1, OperationNames.MAX_LABELS);
  }

  @Test
  void metricsNeedNoTokenByDefault() {
    assertThat(Client.anonymous().fetch("/q/metrics").statusCode()).isEqualTo(200);
  }

  /** Repeated, because Quarkus's own handling of the header depends on which thread is first. */
  @RepeatedTest(20)
  void metricsAreCompressedIfTheClientAcceptsThat() {
    var scrape = Client.anonymous().request("/q/metrics").header("Accept-Encoding", "gzip");

    assertThat(Client.http(scrape).headers().allValues("Content-Encoding")).containsExactly("gzip");
  }

  @Test
  void tracingIsOffWithoutAnEndpoint() throws SQLException {
    assertThat(telemetry.toString()).contains("NoopSpanProcessor").doesNotContain("Exporter");
    try (Connection connection = pool.getConnection()) {
      assertThat(connection.getClass().getName()).doesNotContain("opentelemetry");
    }
  }

  private static double value(String series) {
    return metrics()
        .lines()
        .filter(line -> line.startsWith(series))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  private static String metrics() {
    return Client.http(Client.anonymous().request("/q/metrics").header("Accept", "text/plain"))
        .body();
  }
}
