package colophon.platform.graphql.execution;

import graphql.schema.GraphQLCompositeType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLTypeUtil;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** Valid selections that wander through the schema, with aliases, fragments and directives. */
public final class RandomQueries {
  private static final Set<String> LIMITS = Set.of("limit", "first");

  private final GraphQLSchema schema;
  private final Random random;
  private int aliases;

  public RandomQueries(GraphQLSchema schema, long seed) {
    this.schema = schema;
    this.random = new Random(seed);
  }

  /** The operation must declare {@code $yes}. */
  public String selection(String typeName, int depth) {
    GraphQLCompositeType type = schema.getTypeAs(typeName);
    StringBuilder text = new StringBuilder("{ __typename");
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      GraphQLObjectType owner = pick(possibleTypes(schema, type));
      String field = field(pick(owner.getFieldDefinitions()), depth, !owner.equals(type));
      if (!field.isEmpty()) {
        boolean inFragment = !owner.equals(type) || random.nextInt(5) == 0;
        text.append(inFragment ? " ... on " + owner.getName() + " { " + field + " }" : " " + field);
      }
    }
    return text.append(" }").toString();
  }

  private String field(GraphQLFieldDefinition field, int depth, boolean needsAlias) {
    GraphQLNamedType type = GraphQLTypeUtil.unwrapAll(field.getType());
    boolean composite = type instanceof GraphQLCompositeType;
    if (composite && depth == 0) {
      return "";
    }
    // Now and then a page size that is refused, so that an error has to travel upwards.
    String arguments =
        requiredArguments(field)
            + field.getArguments().stream()
                .filter(argument -> LIMITS.contains(argument.getName()))
                .map(
                    argument ->
                        "(" + argument.getName() + ": " + (random.nextInt(5) == 0 ? -1 : 2) + ")")
                .collect(Collectors.joining());
    boolean aliased = needsAlias || arguments.contains("-") || random.nextInt(3) == 0;
    return (aliased ? "a" + aliases++ + ": " : "")
        + field.getName()
        + arguments
        + pick(List.of("", "", "", "", " @include(if: $yes)", " @skip(if: $yes)"))
        + (composite ? " " + selection(type.getName(), depth - 1) : "");
  }

  static List<GraphQLObjectType> possibleTypes(GraphQLSchema schema, GraphQLCompositeType type) {
    return schema.getAllTypesAsList().stream()
        .filter(GraphQLObjectType.class::isInstance)
        .map(GraphQLObjectType.class::cast)
        .filter(
            object ->
                type instanceof GraphQLObjectType
                    ? object.equals(type)
                    : schema.isPossibleType(type, object))
        .toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Below the root, the only required argument is a version. */
  public static String requiredArguments(GraphQLFieldDefinition field) {
    return field.getArgument("version") == null ? "" : "(version: 1)";
  }
}
