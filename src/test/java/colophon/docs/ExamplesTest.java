package colophon.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Socket;
import com.fasterxml.jackson.databind.JsonNode;
import graphql.ParseAndValidate;
import graphql.language.OperationDefinition;
import graphql.parser.Parser;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.TypeDefinitionRegistry;
import graphql.schema.idl.UnExecutableSchemaGenerator;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every GraphQL block of the manual is parsed, and every operation runs on the sample books. */
@QuarkusTest
class ExamplesTest {
  private static final Page EXTENDING = new Page(Path.of("docs/extending.md"));
  private static final Path SAMPLES = Path.of("src/main/resources/import/sample-books.csv");

  @TestFactory
  List<DynamicTest> everyOperationFindsSomethingWithoutAnError() throws IOException {
    Client.emptyCatalogue();
    Client admin = Client.admin();
    Client.http(admin.request("/api/imports?wait=true").POST(BodyPublishers.ofFile(SAMPLES)));
    Account reader = Account.create("READER");
    reader.review(admin.get("{ books { id } }").at("/0/id").asText(), 4.5);

    // The manual calls any book "1".
    String bookId = '"' + admin.addBook("title: \"In stock\", stock: 10") + '"';
    admin.mutate("addCopy(bookId: %s, input: {barcode: 'B-17'})".formatted(bookId));
    admin.mutate("addBorrower(input: {name: 'A pupil', card: 'P-4'})");
    List<DynamicTest> examples = new ArrayList<>();
    for (Page page : Page.all()) {
      for (String block : page.graphqlBlocks()) {
        if (isOperation(block) && !page.equals(EXTENDING)) {
          String operation = block.replaceAll("(?<=[iI]d: )\"1\"", bookId);
          examples.add(
              dynamicTest(page.file() + ": " + block, () -> run(operation, admin, reader)));
        }
      }
    }
    assertThat(examples).hasSizeGreaterThan(5);
    return examples;
  }

  /** They ask for what the reader is yet to add, so they cannot run. */
  @Test
  void thoseOnExtendingAreValidOnceTheSchemaIsExtendedAsThePageSays() {
    String served = Client.anonymous().fetch("/graphql/schema.graphql").asString();
    TypeDefinitionRegistry types = new SchemaParser().parse(served);
    List<String> blocks = EXTENDING.graphqlBlocks();
    blocks.stream()
        .filter(block -> !isOperation(block))
        .map(new SchemaParser()::parse)
        .forEach(types::merge);
    GraphQLSchema extended = UnExecutableSchemaGenerator.makeUnExecutableSchema(types);

    assertThat(blocks)
        .filteredOn(ExamplesTest::isOperation)
        .isNotEmpty()
        .allSatisfy(
            block ->
                assertThat(ParseAndValidate.validate(extended, Parser.parse(block))).isEmpty());
  }

  private static boolean isOperation(String block) {
    return Parser.parse(block).getFirstDefinitionOfType(OperationDefinition.class).isPresent();
  }

  private static void run(String operation, Client admin, Account reader) {
    JsonNode answer =
        operation.startsWith("subscription")
            ? firstEvent(operation, admin, reader)
            : admin.send(operation);

    assertThat(answer.has("errors")).as("errors in %s", answer).isFalse();
    assertThat(answer.path("data"))
        .as("%s", answer)
        .isNotEmpty()
        .noneMatch(field -> field.isNull() || (field.isContainerNode() && field.isEmpty()));
    if (operation.startsWith("mutation")) {
      assertThat(answer.findValuesAsText("__typename"))
          .as("the __typename in %s", answer)
          .isNotEmpty()
          .doesNotContain("ValidationError", "NotFound", "Conflict");
    }
  }

  /** A subscription starts a moment after it is asked for, so this writes until an event comes. */
  private static JsonNode firstEvent(String subscription, Client admin, Account reader) {
    try (Socket socket = Socket.open(admin).start("1", subscription)) {
      var message = CompletableFuture.supplyAsync(socket::next);
      while (!message.isDone()) {
        reader.review(admin.addBook("title: \"News\""), 3);
      }
      assertThat(message.join().get("type").asText()).as("%s", message.join()).isEqualTo("next");
      return message.join().get("payload");
    }
  }
}
