package colophon.server.schema;

import static java.util.Objects.requireNonNullElse;

import graphql.schema.GraphQLDirective;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLSchemaElement;
import graphql.schema.GraphQLTypeVisitorStub;
import graphql.schema.SchemaTransformer;
import graphql.util.TraversalControl;
import graphql.util.TraverserContext;
import java.util.List;
import java.util.Map;

/** Corrects what SmallRye leaves out of the schema's own definitions. */
final class SchemaMends extends GraphQLTypeVisitorStub {
  private static final Map<String, String> SCALAR_DESCRIPTIONS =
      Map.of("DateTime", "A moment in ISO 8601, with its offset: \"2030-01-31T12:00:00Z\".");

  private SchemaMends() {}

  static GraphQLSchema apply(GraphQLSchema generated) {
    return SchemaTransformer.transformSchema(generated, new SchemaMends());
  }

  @Override
  public TraversalControl visitGraphQLScalarType(
      GraphQLScalarType scalar, TraverserContext<GraphQLSchemaElement> place) {
    // SmallRye's own Int and Float read strings as numbers, and refuse the smallest Int.
    for (GraphQLScalarType standard :
        List.of(graphql.Scalars.GraphQLInt, graphql.Scalars.GraphQLFloat)) {
      if (standard.getName().equals(scalar.getName()) && !standard.equals(scalar)) {
        return changeNode(place, standard);
      }
    }
    if (scalar.getName().equals("JSON")) {
      return changeNode(
          place,
          scalar.transform(
              builder -> builder.description("Any JSON value.").coercing(new JsonCoercing())));
    }
    String description = SCALAR_DESCRIPTIONS.get(scalar.getName());
    return description == null
        ? TraversalControl.CONTINUE
        : changeNode(place, scalar.transform(builder -> builder.description(description)));
  }

  /**
   * SmallRye declares {@code @constraint} even when unused, and with it two unbounded number
   * scalars.
   */
  @Override
  public TraversalControl visitGraphQLDirective(
      GraphQLDirective directive, TraverserContext<GraphQLSchemaElement> place) {
    return directive.getName().equals("constraint") ? deleteNode(place) : TraversalControl.CONTINUE;
  }

  /** SmallRye writes a deprecation into the SDL, but not into introspection. */
  @Override
  public TraversalControl visitGraphQLFieldDefinition(
      GraphQLFieldDefinition field, TraverserContext<GraphQLSchemaElement> place) {
    GraphQLDirective deprecated = field.getDirective("deprecated");
    if (deprecated == null) {
      return TraversalControl.CONTINUE;
    }
    String reason =
        requireNonNullElse(
            deprecated.toAppliedDirective().getArgument("reason").getValue(),
            "No longer supported");
    List<GraphQLDirective> others =
        field.getDirectives().stream().filter(directive -> !directive.equals(deprecated)).toList();
    return changeNode(
        place, field.transform(builder -> builder.deprecate(reason).replaceDirectives(others)));
  }
}
