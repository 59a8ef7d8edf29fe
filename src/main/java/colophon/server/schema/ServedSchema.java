package colophon.server.schema;

import graphql.schema.DataFetcher;
import graphql.schema.FieldCoordinates;
import graphql.schema.GraphQLCodeRegistry;
import graphql.schema.GraphQLSchema;
import io.smallrye.graphql.schema.model.*;
import jakarta.inject.Singleton;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * SmallRye's schema with our own data fetchers. The stock ones hand each blocking resolver to
 * another thread, where they queue behind each other and share one Hibernate session. Ours run on
 * the thread of their request, one at a time.
 */
@Singleton
public class ServedSchema {
  private final GraphQLSchema schema;

  ServedSchema(GraphQLSchema generated, Schema model) {
    GraphQLCodeRegistry.Builder code =
        GraphQLCodeRegistry.newCodeRegistry(generated.getCodeRegistry());
    wire(code, "Query", model.getQueries());
    wire(code, "Mutation", model.getMutations());
    for (Type type : model.getTypes().values()) {
      for (Field field : type.getFields().values()) {
        code.dataFetcher(
            FieldCoordinates.coordinates(type.getName(), field.getName()),
            new PropertyFetcher(type, field));
      }
      wire(code, type.getName(), type.getOperations().values());
      for (Operation operation : type.getBatchOperations().values()) {
        code.dataFetcher(
            FieldCoordinates.coordinates(type.getName(), operation.getName()),
            new BatchFetcher(new Resolver(operation)));
      }
    }
    this.schema = generated.transformWithoutTypes(builder -> builder.codeRegistry(code.build()));
  }

  public GraphQLSchema schema() {
    return schema;
  }

  private static void wire(
      GraphQLCodeRegistry.Builder code, String typeName, Collection<Operation> operations) {
    for (Operation operation : operations) {
      Resolver resolver = new Resolver(operation);
      DataFetcher<@Nullable Object> fetcher = field -> resolver.call(field, field.getSource());
      code.dataFetcher(FieldCoordinates.coordinates(typeName, operation.getName()), fetcher);
    }
  }
}
