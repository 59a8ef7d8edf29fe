package colophon.platform.nativeimage;

import static java.util.stream.Collectors.joining;

import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLTypeUtil;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.UnExecutableSchemaGenerator;
import java.util.Set;

/** Writes selections from a schema, so that a field added later is selected too. */
record AllFields(GraphQLSchema schema) {
  /** Not even an admin may read these of another user. */
  static final Set<String> OWNERS_ONLY = Set.of("library", "shelves", "readingYears");

  static AllFields in(String sdl) {
    return new AllFields(
        UnExecutableSchemaGenerator.makeUnExecutableSchema(new SchemaParser().parse(sdl)));
  }

  /** The field's selection, of so many levels. That of a scalar is empty. */
  String of(GraphQLFieldDefinition field, int levels) {
    GraphQLNamedType type = GraphQLTypeUtil.unwrapAll(field.getType());
    if (GraphQLTypeUtil.isLeaf(type)) {
      return "";
    }
    return schema.getAllTypesAsList().stream()
        .filter(GraphQLObjectType.class::isInstance)
        .map(GraphQLObjectType.class::cast)
        .filter(object -> levels > 0 && canBe(type, object))
        .map(object -> "... on %s { %s }".formatted(object.getName(), fields(object, type, levels)))
        .collect(joining(" ", "{ __typename ", " }"));
  }

  private boolean canBe(GraphQLNamedType type, GraphQLObjectType object) {
    return type instanceof GraphQLObjectType
        ? type.equals(object)
        : schema.isPossibleType(type, object);
  }

  private String fields(GraphQLObjectType object, GraphQLNamedType declared, int levels) {
    return object.getFields().stream()
        .filter(field -> !OWNERS_ONLY.contains(field.getName()) || !object.getName().equals("User"))
        .map(
            field ->
                alias(field, object, declared)
                    + field.getName()
                    + smallPage(field)
                    + of(field, levels - 1))
        .collect(joining(" "));
  }

  /** Keeps the whole within the limit on cost. */
  private static String smallPage(GraphQLFieldDefinition field) {
    if (field.getArgument("by") != null) {
      return "(by: LANGUAGE, limit: 1)";
    } else if (field.getArgument("version") != null) {
      return "(version: 1)";
    } else if (field.getArgument("first") != null) {
      return "(first: 1)";
    }
    return field.getArgument("limit") == null ? "" : "(limit: 1)";
  }

  /** A field needs one if another possible type has a field of that name with another type. */
  private String alias(
      GraphQLFieldDefinition field, GraphQLObjectType object, GraphQLNamedType declared) {
    boolean clashes =
        schema.getAllTypesAsList().stream()
            .filter(other -> other instanceof GraphQLObjectType rival && canBe(declared, rival))
            .map(other -> ((GraphQLObjectType) other).getField(field.getName()))
            .anyMatch(
                other ->
                    other != null
                        && !GraphQLTypeUtil.simplePrint(other.getType())
                            .equals(GraphQLTypeUtil.simplePrint(field.getType())));
    return clashes ? field.getName() + "Of" + object.getName() + ": " : "";
  }
}
