package colophon.platform.limits;

import static java.util.Objects.requireNonNull;

import graphql.introspection.Introspection;
import graphql.language.ArrayValue;
import graphql.language.Document;
import graphql.language.Field;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.InlineFragment;
import graphql.language.IntValue;
import graphql.language.OperationDefinition;
import graphql.language.SelectionSet;
import graphql.language.TypeName;
import graphql.language.Value;
import graphql.language.VariableReference;
import graphql.schema.GraphQLArgument;
import graphql.schema.GraphQLCompositeType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLTypeUtil;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out the {@link Cost} of a valid operation. {@link DocumentLimits} has bounded its expanded
 * size, so fragments are simply followed.
 */
public final class CostCalculator {
  /** The page of a connection that has neither {@code first} nor {@code last}. */
  private static final long DEFAULT_PAGE = 20;

  /**
   * Introspection has cycles but no page arguments. Each of these lists counts with a typical
   * length, so that every trip round a cycle multiplies the cost.
   */
  private static final Map<String, Long> INTROSPECTION_LISTS =
      Map.of("fields", 10L, "inputFields", 3L, "interfaces", 3L, "possibleTypes", 3L);

  /** The fields that return one object for each item of an argument, with that argument. */
  private static final Map<String, String> LISTS_OF_KEYS =
      Map.of("_entities", "representations", "nodes", "ids");

  private final GraphQLSchema schema;
  private final Document document;
  private final OperationDefinition operation;
  private final Map<String, Object> variables;

  public CostCalculator(
      GraphQLSchema schema,
      Document document,
      OperationDefinition operation,
      Map<String, Object> variables) {
    this.schema = schema;
    this.document = document;
    this.operation = operation;
    this.variables = variables;
  }

  public Cost measure() {
    GraphQLObjectType root =
        switch (operation.getOperation()) {
          case QUERY -> schema.getQueryType();
          case MUTATION -> schema.getMutationType();
          case SUBSCRIPTION -> schema.getSubscriptionType();
        };
    return measure(operation.getSelectionSet(), requireNonNull(root), 1);
  }

  /** {@code page} is the page size of the enclosing connection, or 1 outside a connection. */
  private Cost measure(SelectionSet selections, GraphQLCompositeType parent, long page) {
    Cost total = Cost.NONE;
    for (Object selection : selections.getSelections()) {
      if (selection instanceof Field field) {
        total =
            total
                .plus(new Cost(0, 1))
                .plus(field.getSelectionSet() == null ? Cost.NONE : objectsOf(field, parent, page));
      } else if (selection instanceof InlineFragment inline) {
        total =
            total.plus(
                measure(
                    inline.getSelectionSet(),
                    inline.getTypeCondition() == null ? parent : type(inline.getTypeCondition()),
                    page));
      } else if (selection instanceof FragmentSpread spread) {
        FragmentDefinition fragment = fragment(spread.getName());
        total =
            total.plus(
                measure(fragment.getSelectionSet(), type(fragment.getTypeCondition()), page));
      }
    }
    return total;
  }

  private Cost objectsOf(Field field, GraphQLCompositeType parent, long pageOfParent) {
    GraphQLFieldDefinition definition = Introspection.getFieldDef(schema, parent, field.getName());
    boolean list = GraphQLTypeUtil.isList(GraphQLTypeUtil.unwrapNonNull(definition.getType()));
    long page = pageOf(field, definition);
    long count = !list ? 1 : page >= 0 ? page : unpagedLength(field, parent, pageOfParent);
    Cost each =
        measure(
            field.getSelectionSet(),
            GraphQLTypeUtil.unwrapAllAs(definition.getType()),
            list || page < 0 ? 1 : page);
    return each.plus(new Cost(1, 0)).times(count);
  }

  /** Negative for a field without page arguments. */
  private long pageOf(Field field, GraphQLFieldDefinition definition) {
    long page = -1;
    boolean paged = false;
    for (GraphQLArgument argument : definition.getArguments()) {
      if (Set.of("limit", "first", "last").contains(argument.getName())) {
        paged = true;
        Object given = valueOf(field, argument.getName());
        if ((given != null ? given : argument.getArgumentDefaultValue().getValue())
            instanceof Number size) {
          // Converting through a double saturates at Long.MAX_VALUE, where longValue() would
          // overflow.
          page = Math.max(page, Math.max(0, (long) size.doubleValue()));
        }
      }
    }
    return paged && page < 0 ? DEFAULT_PAGE : page;
  }

  private long unpagedLength(Field field, GraphQLCompositeType parent, long pageOfParent) {
    return switch (parent.getName()) {
      case "__Schema" -> field.getName().equals("types") ? schema.getTypeMap().size() : 1;
      case "__Type" -> INTROSPECTION_LISTS.getOrDefault(field.getName(), 1L);
      default ->
          valueOf(field, LISTS_OF_KEYS.getOrDefault(field.getName(), "")) instanceof List<?> wanted
              ? wanted.size()
              : pageOfParent;
    };
  }

  private @Nullable Object valueOf(Field field, String argumentName) {
    return field.getArguments().stream()
        .filter(argument -> argument.getName().equals(argumentName))
        .findFirst()
        .map(argument -> plain(argument.getValue()))
        .orElse(null);
  }

  private @Nullable Object plain(@Nullable Value<?> value) {
    if (value instanceof VariableReference variable) {
      return variables.containsKey(variable.getName())
          ? variables.get(variable.getName())
          : operation.getVariableDefinitions().stream()
              .filter(declared -> declared.getName().equals(variable.getName()))
              .findFirst()
              .map(declared -> plain(declared.getDefaultValue()))
              .orElse(null);
    }
    return value instanceof IntValue number
        ? number.getValue()
        : value instanceof ArrayValue list ? list.getValues() : null;
  }

  private FragmentDefinition fragment(String name) {
    return document.getDefinitionsOfType(FragmentDefinition.class).stream()
        .filter(fragment -> fragment.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private GraphQLCompositeType type(TypeName name) {
    return schema.getTypeAs(name.getName());
  }
}
