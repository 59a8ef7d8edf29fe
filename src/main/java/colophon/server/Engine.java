package colophon.server;

import static java.util.Objects.requireNonNullElse;

import colophon.server.schema.Loaders;
import colophon.server.schema.ServedSchema;
import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQL;
import graphql.GraphQLError;
import graphql.GraphqlErrorBuilder;
import graphql.execution.*;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Runs operations on graphql-java, from start to end on the calling thread. */
@Singleton
public class Engine {
  private final GraphQL graphql;

  Engine(ServedSchema schema) {
    graphql =
        GraphQL.newGraphQL(schema.schema())
            .defaultDataFetcherExceptionHandler(Engine::toError)
            .doNotAutomaticallyDispatchDataLoader()
            .build();
  }

  public ExecutionResult execute(ExecutionInput input) {
    Loaders loaders = new Loaders();
    input.getGraphQLContext().put(Loaders.class, loaders);
    CompletableFuture<ExecutionResult> result = graphql.executeAsync(input);
    loaders.drain();
    return result.join();
  }

  private static CompletableFuture<DataFetcherExceptionHandlerResult> toError(
      DataFetcherExceptionHandlerParameters failed) {
    Throwable thrown = failed.getException();
    ClientException failure =
        Failures.explain(
            thrown instanceof CompletionException
                ? requireNonNullElse(thrown.getCause(), thrown)
                : thrown);
    GraphQLError error =
        GraphqlErrorBuilder.newError()
            .message("%s", failure.getMessage())
            .path(failed.getPath())
            .location(failed.getSourceLocation())
            .extensions(Map.of("code", failure.code()))
            .build();
    return CompletableFuture.completedFuture(
        DataFetcherExceptionHandlerResult.newResult(error).build());
  }
}
