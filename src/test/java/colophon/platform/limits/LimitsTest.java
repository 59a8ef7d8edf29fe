package colophon.platform.limits;

import static colophon.testing.Client.JSON;
import static colophon.testing.Client.anonymous;
import static colophon.testing.Client.http;
import static colophon.testing.Client.json;
import static colophon.testing.Client.map;
import static colophon.testing.Client.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Statements;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@QuarkusTest
class LimitsTest {
  static Stream<Arguments> refusals() {
    String doubling =
        IntStream.range(0, 30)
                .mapToObj(
                    n -> " fragment F%d on Query { ...F%d ...F%d }".formatted(n, n + 1, n + 1))
                .collect(Collectors.joining())
            + " fragment F30 on Query { hello }";
    String chain =
        IntStream.range(0, 900)
            .mapToObj(n -> " fragment F%d on Query { ...F%d }".formatted(n, n + 1))
            .collect(Collectors.joining());
    return Stream.of(
        Arguments.of(nested(16), "DEPTH_LIMIT_EXCEEDED: The depth is 16, over the limit of 15."),
        Arguments.of(
            "{a".repeat(100_000),
            "DEPTH_LIMIT_EXCEEDED: The depth, with inline fragments, is 100000, over the limit of"
                + " 15."),
        Arguments.of(
            aliases(101),
            "ALIAS_LIMIT_EXCEEDED: The number of aliases is 101, over the limit of 100."),
        Arguments.of("{ ...F0 }" + doubling, "FIELD_LIMIT_EXCEEDED"),
        Arguments.of("{ hello }" + doubling, "FIELD_LIMIT_EXCEEDED"),
        Arguments.of("{ ...F0 }" + chain, "NESTING_LIMIT_EXCEEDED: The nesting of fragments"),
        Arguments.of("{" + "hello ".repeat(20_000) + "}", "TOKEN_LIMIT_EXCEEDED"),
        Arguments.of(
            "{ authors(limit: 100) { books(limit: 100) { reviews(limit: 4) { id } } } }",
            "COST_LIMIT_EXCEEDED: The cost is 50100, over the limit of 50000."),
        Arguments.of(
            "{ __schema { types { fields { type { fields { type { fields { name } } } } } } } }",
            "COST_LIMIT_EXCEEDED"),
        Arguments.of(
            "{ __type(name: \"Book\") { "
                + "fields { type { ".repeat(6)
                + "name"
                + " } }".repeat(6)
                + " } }",
            "COST_LIMIT_EXCEEDED"),
        Arguments.of(
            "{ hello(name: " + "[".repeat(33) + "]".repeat(33) + ") }",
            "NESTING_LIMIT_EXCEEDED: The nesting of a literal is 33, over the limit of 32."),
        Arguments.of(
            "{ books(filter: {minRating: 1e999999999}) { id } }",
            "NUMBER_LIMIT_EXCEEDED: The exponent of a number is 999999999, over the limit of 308."),
        Arguments.of(
            "{ books(limit: " + "9".repeat(900_000) + ") { id } }",
            "NUMBER_LIMIT_EXCEEDED: The number of digits in a number is 900000"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void refusesBeforeAnyResolverRuns(String query, String error) {
    assertThat(Statements.during(() -> assertThat(anonymous().error(query)).startsWith(error)))
        .isZero();
  }

  @Test
  void takesWhatIsExactlyAtALimit() {
    assertThat(anonymous().data(nested(15)).has("books")).isTrue();
    assertThat(anonymous().data(aliases(100))).hasSize(100);
    assertThat(
            anonymous()
                .data("{ a: __type(name: \"Book\") { name } b: __type(name: \"User\") { name } }"))
        .hasSize(2);
    assertThat(
            anonymous()
                .data(
                    "{ hello(name: \"1e999999999 \\\" "
                        + "[".repeat(99)
                        + "\") a: hello(name: \"\"\" \\\"\"\" 1e999 \\ \"\"\") } # 1e999"))
        .hasSize(2);
    assertThat(anonymous().post(withVariable("[".repeat(32) + "]".repeat(32))).statusCode())
        .isEqualTo(200);
  }

  @Test
  void boundsTheJsonAroundTheQuery() {
    assertThat(anonymous().post(withVariable("[".repeat(33) + "]".repeat(33))).asString())
        .contains("The nesting of a variable is 33");
    assertThat(anonymous().post(withVariable("[".repeat(500_000))).asString())
        .contains("NESTING_LIMIT_EXCEEDED");
    assertThat(anonymous().post(withVariable("-1E-999999999")).asString())
        .contains("NUMBER_LIMIT_EXCEEDED");
    assertThat(anonymous().post(withVariable("[" + "{},".repeat(300_000) + "1]")).asString())
        .contains("TOKEN_LIMIT_EXCEEDED");
    assertThat(anonymous().post(batch(11, "{ hello }")).asString())
        .contains("BATCH_LIMIT_EXCEEDED", "is 11, over the limit of 10");
    assertThat(
            anonymous()
                .post(batch(5, "{ authors(limit: 100) { books(limit: 100) { id } } }"))
                .asString())
        .contains("The cost of the batch is 50500");
  }

  @Test
  void boundsTheBodyWithAndWithoutALength() {
    byte[] body = withVariable("\"" + "x".repeat(1 << 20) + "\"").getBytes(UTF_8);
    for (var publisher :
        List.of(
            HttpRequest.BodyPublishers.ofByteArray(body),
            HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))) {
      var answer =
          http(
              anonymous()
                  .request("/graphql")
                  .header("Content-Type", "application/json")
                  .POST(publisher));
      assertThat(answer.statusCode()).isEqualTo(413);
      assertThat(answer.body()).contains("BODY_LIMIT_EXCEEDED", "1048576");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { hello }                                                                  | 0
          { books { credits { author { name } } } }                                  | 60
          query($given: Int) { books(limit: $given) { id } }                         | 7
          query($absent: Int = 3) { books(limit: $absent) { id } }                   | 3
          query($nothing: Int = 3) { books(limit: $nothing) { id } }                 | 20
          { booksConnection { nodes { id } } }                                       | 21
          { booksConnection(last: 5) { ...C } } fragment C on BookConnection { edges { node { id } } pageInfo { endCursor } } | 12
          { a: books(limit: -99) { id } b: books(limit: 2) { id } }                  | 2
          """)
  void reportsTheCostOnRequest(String query, int cost) {
    String body =
        JSON.valueToTree(
                map(
                    "query",
                    query,
                    "variables",
                    map("given", 7, "nothing", null),
                    "extensions",
                    map("cost", true)))
            .toString();
    assertThat(json(anonymous().post(body).asString()).at("/extensions/cost"))
        .isEqualTo(quoted("{'requested': %d, 'limit': 50000}".formatted(cost)));
  }

  private static String nested(int depth) {
    String fields =
        IntStream.range(1, depth)
            .mapToObj(level -> level % 2 == 1 ? "books(limit: 1) {" : "author {")
            .collect(Collectors.joining());
    return "{" + fields + "id" + "}".repeat(depth);
  }

  private static String aliases(int count) {
    return IntStream.range(0, count)
        .mapToObj(n -> "a" + n + ": hello")
        .collect(Collectors.joining(" ", "{", "}"));
  }

  private static String withVariable(String json) {
    return "{\"query\": \"{ hello }\", \"variables\": {\"v\": " + json + "}}";
  }

  private static String batch(int size, String query) {
    return JSON.valueToTree(Collections.nCopies(size, map("query", query))).toString();
  }
}
