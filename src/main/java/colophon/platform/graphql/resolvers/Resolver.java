package colophon.platform.graphql.resolvers;

import colophon.platform.cache.Dependencies;
import colophon.platform.limits.Deadlines;
import colophon.platform.requests.Failures;
import colophon.platform.sql.Projected;
import colophon.platform.sql.Projection;
import colophon.platform.sql.RequestSession;
import colophon.platform.telemetry.Tracing;
import graphql.language.Field;
import graphql.schema.DataFetchingEnvironment;
import io.quarkus.arc.Arc;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.execution.datafetcher.helper.FieldHelper;
import io.smallrye.graphql.schema.model.Argument;
import io.smallrye.graphql.schema.model.Operation;
import io.smallrye.graphql.spi.ClassloadingService;
import io.smallrye.mutiny.Uni;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

/**
 * One method of a {@code @GraphQLApi} bean. It is called through CDI, so its interceptors apply.
 */
final class Resolver {
  private final List<Argument> arguments;
  private final Method method;
  private final Type[] parameterTypes;
  private final Object bean;
  private final boolean projected;
  private final FastPaths fastPaths = Arc.container().instance(FastPaths.class).get();
  private final @Nullable FieldHelper formatter;
  private final Tracing tracing = Arc.container().instance(Tracing.class).get();

  Resolver(Operation operation) {
    Class<?> type = ClassloadingService.get().loadClass(operation.getClassName());
    arguments = operation.getArguments();
    method =
        Stream.of(type.getMethods())
            .filter(candidate -> matches(candidate, operation))
            .findFirst()
            .orElseThrow();
    parameterTypes = method.getGenericParameterTypes();
    bean = Arc.container().instance(type).get();
    projected = method.isAnnotationPresent(Projected.class);
    formatter = PropertyFetcher.formatterFor(operation);
  }

  Method method() {
    return method;
  }

  /** The source is the parent object, or for a batched method the list of them. */
  @Nullable Object call(DataFetchingEnvironment field, @Nullable Object source) {
    return call(field, source, field.getMergedField().getFields());
  }

  /** The nodes are all the fields in the document that this call serves. */
  @Nullable Object call(
      DataFetchingEnvironment field, @Nullable Object source, Collection<Field> nodes) {
    Deadlines.requireTimeLeft();
    Dependencies.onArguments(field.getArguments());
    if (projected && fastPaths.on()) {
      Projections.of(field, nodes).enter();
    }
    try {
      return field.getLocalContext() instanceof SignedInCaller caller
          ? caller.call(() -> tracing.inSpan(field, () -> invoke(field, source)))
          : tracing.inSpan(field, () -> invoke(field, source));
    } finally {
      Projection.WHOLE.enter();
    }
  }

  private @Nullable Object invoke(DataFetchingEnvironment field, @Nullable Object source) {
    boolean isMutation = field.getParentType().equals(field.getGraphQLSchema().getMutationType());
    FieldContext.enter(field);
    try {
      Object result = method.invoke(bean, values(field, source));
      if (result instanceof Uni<?> pending) {
        result = pending.await().indefinitely();
      } else if (result instanceof CompletionStage<?> pending) {
        result = pending.toCompletableFuture().join();
      }
      if (isMutation) {
        Deadlines.requireTimeLeft();
      }
      return formatter == null || result == null
          ? result
          : formatter.transformOrAdaptResponse(result, field);
    } catch (Exception e) {
      throw Failures.explain(e, method);
    } finally {
      FieldContext.leave();
      if (isMutation) {
        // Later fields and later operations of a batch must see what the mutation changed.
        RequestSession.clear();
      }
    }
  }

  private @Nullable Object[] values(DataFetchingEnvironment field, @Nullable Object source)
      throws ReflectiveOperationException {
    @Nullable Object[] values = new Object[arguments.size()];
    for (int index = 0; index < values.length; index++) {
      Argument argument = arguments.get(index);
      if (argument.isSourceArgument()) {
        values[index] = source;
      } else if (parameterTypes[index] == Context.class) {
        values[index] = new FieldContext();
      } else {
        values[index] = Arguments.read(field, argument.getName(), parameterTypes[index]);
      }
    }
    return values;
  }

  /** Overloads, such as one field on two types, differ in the class of an argument. */
  private static boolean matches(Method candidate, Operation operation) {
    List<Argument> arguments = operation.getArguments();
    return candidate.getName().equals(operation.getMethodName())
        && candidate.getParameterCount() == arguments.size()
        && IntStream.range(0, arguments.size())
            .allMatch(
                index ->
                    arguments.get(index).isSourceArgument()
                        ? Arguments.elementClass(candidate.getGenericParameterTypes()[index])
                            .getName()
                            .equals(arguments.get(index).getReference().getClassName())
                        : !candidate.getParameters()[index].isAnnotationPresent(Source.class));
  }
}
