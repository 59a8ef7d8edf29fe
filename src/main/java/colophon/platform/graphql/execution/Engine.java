package colophon.platform.graphql.execution;

import colophon.platform.cache.Dependencies;
import colophon.platform.graphql.resolvers.FastPaths;
import colophon.platform.graphql.resolvers.PendingBatches;
import colophon.platform.graphql.resolvers.PlainValueStrategy;
import colophon.platform.graphql.resolvers.SubscriptionStep;
import colophon.platform.graphql.schema.ServedSchema;
import colophon.platform.limits.Budget;
import colophon.platform.limits.LimitSettings;
import colophon.platform.requests.RequestIds;
import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQL;
import graphql.execution.AbortExecutionException;
import graphql.execution.AsyncExecutionStrategy;
import graphql.execution.ExecutionId;
import graphql.execution.instrumentation.ExecuteObjectInstrumentationContext;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.parameters.InstrumentationExecutionStrategyParameters;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.introspection.GoodFaithIntrospection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Plan} on graphql-java, from start to end on the calling thread. */
@Singleton
class Engine {
  private final GraphQL ordinary;
  private final GraphQL fast;
  private final FastPaths fastPaths;
  private final LimitSettings limits;

  Engine(ServedSchema schema, LimitSettings limits, FastPaths fastPaths) {
    this.limits = limits;
    this.fastPaths = fastPaths;
    GraphQL.Builder common =
        GraphQL.newGraphQL(schema.schema())
            .preparsedDocumentProvider(
                (input, parse) ->
                    CompletableFuture.completedFuture(
                        new PreparsedDocumentEntry(
                            input.getGraphQLContext().<Plan>get(Plan.class).document())))
            .subscriptionExecutionStrategy(new AsyncExecutionStrategy(ExecutionErrors::toError))
            .instrumentation(new BudgetInstrumentation())
            .defaultDataFetcherExceptionHandler(ExecutionErrors::toError)
            .doNotAutomaticallyDispatchDataLoader();
    ordinary = common.build();
    // Every kind of operation completes its objects by the query strategy.
    fast = common.queryExecutionStrategy(new PlainValueStrategy(ExecutionErrors::toError)).build();
  }

  /** Throws a {@link ClientException} if the budget runs out. */
  GraphQLResponse execute(Plan plan, Budget budget, SubscriptionStep step) {
    PendingBatches batches = new PendingBatches();
    ExecutionInput input =
        ExecutionInput.newExecutionInput("planned")
            .operationName(plan.operation().getName())
            .variables(plan.request().variables())
            .locale(Locale.ENGLISH)
            .executionId(ExecutionId.from(RequestIds.current()))
            .build();
    // The cost limit covers introspection. graphql-java's guard would refuse even two __type
    // fields.
    input
        .getGraphQLContext()
        .put(Plan.class, plan)
        .put(PendingBatches.class, batches)
        .put(Budget.class, budget)
        .put(SubscriptionStep.class, step)
        .put(GoodFaithIntrospection.GOOD_FAITH_INTROSPECTION_DISABLED, true);

    CompletableFuture<ExecutionResult> running =
        (fastPaths.on() ? fast : ordinary).executeAsync(input);
    batches.dispatchAll(budget::check);
    budget.throwIfExhausted();
    ExecutionResult result = running.join();

    List<ErrorEntry> errors =
        result.getErrors().stream()
            .map(error -> ExecutionErrors.toEntry(error, result.isDataPresent()))
            .toList();
    if (!result.isDataPresent()) {
      return GraphQLResponse.refused(errors);
    }
    Map<String, Object> extensions =
        Boolean.TRUE.equals(plan.request().extensions().get("cost"))
            ? Map.of("cost", Map.of("requested", plan.cost().objects(), "limit", limits.cost()))
            : Map.of();
    return GraphQLResponse.of(
        result.getData(), errors, extensions, limits.response().asLongValue());
  }

  /**
   * Charges each object of the response to the budget, and ends the execution when that is spent.
   * It also tells the cache of the object.
   */
  private static final class BudgetInstrumentation implements Instrumentation {
    @Override
    public @Nullable ExecuteObjectInstrumentationContext beginExecuteObject(
        InstrumentationExecutionStrategyParameters object, InstrumentationState state) {
      Budget budget = object.getExecutionContext().getGraphQLContext().get(Budget.class);
      if (!budget.spend(1, object.getExecutionStrategyParameters().getFields().size())) {
        throw new AbortExecutionException();
      }
      Dependencies.onObject(object.getExecutionStrategyParameters().getSource());
      return null;
    }
  }
}
