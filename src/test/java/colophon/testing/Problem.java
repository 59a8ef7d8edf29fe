package colophon.testing;

import static org.hamcrest.Matchers.blankOrNullString;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.notNullValue;
import static org.hamcrest.Matchers.startsWith;

import io.restassured.builder.ResponseSpecBuilder;
import io.restassured.specification.ResponseSpecification;

/** What every error of a REST route looks like. */
public final class Problem {

  private Problem() {}

  public static ResponseSpecification problem(int status, String cause) {
    return new ResponseSpecBuilder()
        .expectStatusCode(status)
        .expectHeader("Content-Type", startsWith("application/problem+json"))
        .expectHeader("X-Request-Id", notNullValue(String.class))
        .expectBody("status", equalTo(status))
        .expectBody("title", not(blankOrNullString()))
        .expectBody("detail", containsString(cause))
        .build();
  }
}
