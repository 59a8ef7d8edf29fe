package colophon.importing;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where deliveries and stocktakes meet each other and the trash. */
@QuarkusTest
class RelativeStockTest {
  private static final String ISBN = "9780141439587";

  private Imports imports;
  private String emma;

  @BeforeEach
  void addBook() {
    imports = Imports.intoEmptyCatalogue();
    emma = imports.editor().addBook("title: \"Emma\", isbn: \"%s\", stock: 10".formatted(ISBN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"add", "count"})
  void anUndoLeavesWhatALaterStocktakeHasCounted(String mode) {
    JsonNode first = run("Counted", 2, "again=true&stock=" + mode);
    JsonNode second = run("Counted", 9, "stock=count");

    assertThat(Imports.problems(imports.undo(first, "")))
        .singleElement()
        .asString()
        .contains("a later stocktake");
    assertThat(imports.books("stock").findValuesAsText("stock")).containsExactly("9");
    imports.undo(second, "");
    imports.undo(first, "");
    assertThat(imports.books("stock").findValuesAsText("stock")).containsExactly("10");
  }

  @Test
  void anUnknownColumnOfQuantitiesIsPointedOut() {
    assertThat(Imports.problems(run("Heap", 7, "stock=count")))
        .singleElement()
        .asString()
        .contains("column=Heap:stock");
  }

  @Test
  void aDeliveryStaysBookedAfterAnUndoThatHadToLeaveIt() {
    JsonNode delivery = run("Delivered", 77, "stock=add");
    imports.editor().get("mutation { deleteBook(id: %s) }".formatted(emma));
    imports.undo(delivery, "");

    assertThat(
            imports
                .editor()
                .given()
                .body(file("Delivered", 77))
                .post("/api/imports?stock=add")
                .statusCode())
        .isEqualTo(409);
  }

  private JsonNode run(String header, int quantity, String options) {
    return imports.run(BodyPublishers.ofString(file(header, quantity)), options);
  }

  private static String file(String header, int quantity) {
    return "isbn,%s\n%s,%d\n".formatted(header, ISBN, quantity);
  }
}
