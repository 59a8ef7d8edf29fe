package colophon;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.graphql.schema.ServedSchema;
import colophon.testing.Client;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLNamedSchemaElement;
import graphql.schema.GraphQLNamedType;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SchemaTest {
  @Inject ServedSchema served;

  @Test
  void committedSchemaIsTheServedOne() throws IOException {
    Path committed = Path.of("schema.graphql");
    String actual = Client.anonymous().fetch("/graphql/schema.graphql").asString();
    if (Boolean.getBoolean("schema.update")) {
      Files.writeString(committed, actual);
    }
    assertThat(actual)
        .as("schema.graphql has drifted. Renew it: ./mvnw test -Dtest=SchemaTest -Dschema.update")
        .isEqualTo(Files.readString(committed));
  }

  @Test
  void everyTypeFieldAndArgumentIsDescribed() {
    Map<String, GraphQLNamedSchemaElement> elements = new TreeMap<>();
    for (GraphQLNamedType type : served.schema().getAllTypesAsList()) {
      elements.put(type.getName(), type);
      if (type instanceof GraphQLFieldsContainer container) {
        for (GraphQLFieldDefinition field : container.getFieldDefinitions()) {
          elements.put(type.getName() + "." + field.getName(), field);
          field
              .getArguments()
              .forEach(
                  argument ->
                      elements.put(
                          type.getName() + "." + field.getName() + "." + argument.getName(),
                          argument));
        }
      } else if (type instanceof GraphQLInputObjectType input) {
        input
            .getFields()
            .forEach(field -> elements.put(type.getName() + "." + field.getName(), field));
      } else if (type instanceof GraphQLEnumType choice) {
        choice
            .getValues()
            .forEach(value -> elements.put(type.getName() + "." + value.getName(), value));
      }
    }
    assertThat(elements).containsKey("Query.books.limit");
    assertThat(elements.keySet())
        .filteredOn(name -> !name.startsWith("__"))
        .filteredOn(name -> requireNonNullElse(elements.get(name).getDescription(), "").isBlank())
        .isEmpty();
  }
}
