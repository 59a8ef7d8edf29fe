package colophon.platform.graphql.schema;

import static graphql.Scalars.GraphQLString;
import static graphql.schema.FieldCoordinates.coordinates;
import static graphql.schema.GraphQLArgument.newArgument;
import static graphql.schema.GraphQLFieldDefinition.newFieldDefinition;
import static graphql.schema.GraphQLList.list;
import static graphql.schema.GraphQLNonNull.nonNull;
import static java.util.Objects.requireNonNull;

import colophon.platform.api.nodes.EntityFinder;
import graphql.schema.GraphQLCodeRegistry;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLTypeReference;
import graphql.schema.GraphQLUnionType;
import graphql.schema.StaticDataFetcher;
import graphql.schema.TypeResolver;
import io.quarkus.arc.All;
import io.quarkus.arc.InstanceHandle;
import jakarta.inject.Singleton;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Makes the schema an Apollo Federation 2 subgraph. SmallRye's federation support stays off,
 * because it prints the schema before {@link SchemaFixes} runs and shows every federation directive
 * to every client.
 */
@Singleton
class Subgraph {
  private final List<InstanceHandle<EntityFinder<?>>> beans;

  Subgraph(@All List<InstanceHandle<EntityFinder<?>>> beans) {
    this.beans = beans;
  }

  /**
   * Adds {@code _service} and {@code _entities}.
   *
   * @param typeNames the name of the GraphQL type for each class name
   */
  GraphQLSchema extend(GraphQLSchema schema, Map<String, String> typeNames, TypeResolver byClass) {
    SortedMap<String, EntityFinder<?>> finders = new TreeMap<>();
    beans.forEach(
        bean -> finders.put(requireNonNull(typeNames.get(entityClassName(bean))), bean.get()));
    Map<String, String> service =
        Map.of("sdl", SdlPrinter.forComposition(schema, finders.keySet()));
    GraphQLCodeRegistry code =
        GraphQLCodeRegistry.newCodeRegistry(schema.getCodeRegistry())
            .dataFetcher(coordinates("Query", "_service"), new StaticDataFetcher(service))
            .dataFetcher(coordinates("Query", "_entities"), new EntitiesFetcher(finders))
            .typeResolver("_Entity", byClass)
            .build();
    GraphQLObjectType query =
        schema
            .getQueryType()
            .transform(type -> type.field(serviceField()).field(entitiesField(finders.keySet())));
    return schema.transform(builder -> builder.query(query).codeRegistry(code));
  }

  private static String entityClassName(InstanceHandle<EntityFinder<?>> finder) {
    for (Type type : finder.getBean().getTypes()) {
      if (type instanceof ParameterizedType generic && generic.getRawType() == EntityFinder.class) {
        return generic.getActualTypeArguments()[0].getTypeName();
      }
    }
    throw new IllegalStateException(finder.getBean() + " does not say which type it finds");
  }

  private static GraphQLFieldDefinition.Builder serviceField() {
    GraphQLObjectType service =
        GraphQLObjectType.newObject()
            .name("_Service")
            .description("This server as a federation subgraph.")
            .field(
                newFieldDefinition()
                    .name("sdl")
                    .description("The schema, with its federation directives.")
                    .type(nonNull(GraphQLString)))
            .build();
    return newFieldDefinition()
        .name("_service")
        .description("For federation gateways: what to compose.")
        .type(nonNull(service));
  }

  private static GraphQLFieldDefinition.Builder entitiesField(Set<String> typeNames) {
    GraphQLUnionType.Builder entity =
        GraphQLUnionType.newUnionType()
            .name("_Entity")
            .description("An object that other subgraphs can refer to by its id.");
    typeNames.forEach(name -> entity.possibleType(GraphQLTypeReference.typeRef(name)));
    GraphQLScalarType representation =
        GraphQLScalarType.newScalar()
            .name("_Any")
            .description("A reference to an entity: an object with `__typename` and `id`.")
            .coercing(new JsonCoercing())
            .build();
    return newFieldDefinition()
        .name("_entities")
        .description("For federation gateways: entities in the order asked, null where unknown.")
        .argument(
            newArgument()
                .name(EntitiesFetcher.ARGUMENT)
                .description("The entities to fetch.")
                .type(nonNull(list(nonNull(representation)))))
        .type(nonNull(list(entity.build())));
  }
}
