package colophon.page;

import colophon.page.content.Visit;
import colophon.platform.callers.Origin;
import colophon.platform.errors.ClientException;
import colophon.platform.graphql.execution.ErrorEntry;
import colophon.platform.graphql.execution.GraphQLRequest;
import colophon.platform.graphql.execution.GraphQLResponse;
import colophon.platform.graphql.execution.Operations;
import colophon.platform.graphql.resolvers.SubscriptionStep;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** Lets a page ask the GraphQL API, with all its limits. Call it on a worker thread. */
record PublicApi(Operations operations, Origin visitor) implements Visit.Api {

  /** Numbers lose their trailing zeros, as they do in the script. */
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  @Override
  public <T> T ask(Class<T> data, String query, Map<String, Object> variables) {
    GraphQLResponse response =
        operations
            .run(
                visitor,
                List.of(new GraphQLRequest(query, null, variables, Map.of())),
                plan -> {},
                SubscriptionStep.REFUSE)
            .get(0);
    if (!response.errors().isEmpty()) {
      ErrorEntry error = response.errors().get(0);
      throw new ClientException(error.code(), error.message());
    }
    try {
      return JSON.treeToValue(JSON.readTree(response.json()).get("data"), data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
