package colophon.platform.graphql.resolvers;

import static java.util.Objects.requireNonNull;

import colophon.platform.cache.Dependencies;
import colophon.platform.limits.Budget;
import com.fasterxml.jackson.core.io.SerializedString;
import graphql.GraphQLContext;
import graphql.execution.ExecutionContext;
import graphql.execution.FieldCollector;
import graphql.execution.FieldCollectorParameters;
import graphql.execution.MergedField;
import graphql.execution.MergedSelectionSet;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLNonNull;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parts of an operation that need only getters, and builds a function for each. These
 * functions do not report errors. They throw, and {@link PlainValueStrategy} then falls back to
 * graphql-java.
 */
final class PlainValues {
  /** Turns a Java value into its part of the response. */
  @FunctionalInterface
  interface Completer {
    @Nullable Object complete(@Nullable Object value) throws Exception;
  }

  /**
   * The selection on one type of object.
   *
   * @param getters the function for each key, or null if the key is in {@code resolverFields}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Shape(
      SerializedString[] keys, @Nullable Completer[] getters, MergedSelectionSet resolverFields) {
    /** Reads the getters. The array holds null at the positions of the resolver fields. */
    @Nullable Object[] read(Object source, Budget budget) throws Exception {
      // An object with resolver fields is charged later, when graphql-java executes it.
      if (!budget.spend(resolverFields.isEmpty() ? 1 : 0, keys.length - resolverFields.size())) {
        throw new IllegalStateException("The budget is spent");
      }
      Dependencies.onObject(source);
      @Nullable Object[] values = new Object[keys.length];
      for (int index = 0; index < values.length; index++) {
        Completer getter = getters[index];
        values[index] = getter == null ? null : getter.complete(source);
      }
      return values;
    }
  }

  private final IdentityHashMap<MergedField, Map<GraphQLObjectType, Shape>> shapes =
      new IdentityHashMap<>();
  private final ExecutionContext execution;
  private final Budget budget;

  PlainValues(ExecutionContext execution) {
    this.execution = execution;
    budget = execution.getGraphQLContext().get(Budget.class);
  }

  Budget budget() {
    return budget;
  }

  Shape shape(MergedField field, GraphQLObjectType type) {
    return shapes
        .computeIfAbsent(field, absent -> new HashMap<>(2))
        .computeIfAbsent(type, absent -> collect(field, type));
  }

  /** Returns null if the value needs a resolver, or if its type is an interface or union. */
  @Nullable Completer completer(MergedField field, GraphQLType type) {
    boolean required = type instanceof GraphQLNonNull;
    Completer present = completerOfPresent(field, GraphQLTypeUtil.unwrapNonNull(type));
    if (present == null) {
      return null;
    }
    return value -> {
      Object completed = value == null ? null : present.complete(value);
      return required ? requireNonNull(completed) : completed;
    };
  }

  private @Nullable Completer completerOfPresent(MergedField field, GraphQLType type) {
    GraphQLContext context = execution.getGraphQLContext();
    Locale locale = execution.getLocale();
    if (type instanceof GraphQLScalarType scalar) {
      return value -> scalar.getCoercing().serialize(requireUnwrapped(value), context, locale);
    }
    if (type instanceof GraphQLEnumType choice) {
      return value -> choice.serialize(requireUnwrapped(value), context, locale);
    }
    if (type instanceof GraphQLList list) {
      Completer element = completer(field, list.getWrappedType());
      return element == null
          ? null
          : value -> completeEach((List<?>) requireUnwrapped(value), element);
    }
    Shape shape = type instanceof GraphQLObjectType object ? shape(field, object) : null;
    return shape == null || !shape.resolverFields().isEmpty()
        ? null
        : value -> new ResultObject(shape.keys(), shape.read(requireUnwrapped(value), budget));
  }

  private Shape collect(MergedField parent, GraphQLObjectType type) {
    List<MergedField> fields =
        new FieldCollector()
            .collectFields(
                FieldCollectorParameters.newParameters()
                    .schema(execution.getGraphQLSchema())
                    .objectType(type)
                    .fragments(execution.getFragmentsByName())
                    .variables(execution.getCoercedVariables().toMap())
                    .graphQLContext(execution.getGraphQLContext())
                    .build(),
                parent)
            .getSubFieldsList();
    SerializedString[] keys = new SerializedString[fields.size()];
    @Nullable Completer[] getters = new Completer[fields.size()];
    Map<String, MergedField> resolverFields = new LinkedHashMap<>();
    for (int index = 0; index < keys.length; index++) {
      MergedField field = fields.get(index);
      keys[index] = new SerializedString(field.getResultKey());
      getters[index] = getter(field, type);
      if (getters[index] == null) {
        resolverFields.put(field.getResultKey(), field);
      }
    }
    return new Shape(
        keys,
        getters,
        MergedSelectionSet.newMergedSelectionSet().subFields(resolverFields).build());
  }

  private @Nullable Completer getter(MergedField field, GraphQLObjectType owner) {
    if (field.getName().equals("__typename")) {
      return source -> owner.getName();
    }
    GraphQLFieldDefinition definition = owner.getField(field.getName());
    if (definition == null
        || !(execution.getGraphQLSchema().getCodeRegistry().getDataFetcher(owner, definition)
            instanceof PropertyFetcher property)
        || !property.needsOnlySource()) {
      return null;
    }
    Completer value = completer(field, definition.getType());
    return value == null ? null : source -> value.complete(property.read(requireNonNull(source)));
  }

  private static List<@Nullable Object> completeEach(List<?> values, Completer element)
      throws Exception {
    List<@Nullable Object> completed = new ArrayList<>(values.size());
    for (Object value : values) {
      completed.add(element.complete(value));
    }
    return completed;
  }

  /** Throws for an optional or a future, which only graphql-java unwraps. */
  private static Object requireUnwrapped(@Nullable Object value) {
    if (value instanceof Optional<?>
        || value instanceof OptionalInt
        || value instanceof OptionalLong
        || value instanceof OptionalDouble
        || value instanceof CompletableFuture<?>) {
      throw new IllegalStateException("Not a plain value");
    }
    return requireNonNull(value);
  }
}
