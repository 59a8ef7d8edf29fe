package colophon.stock;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SalesTest {
  @Inject Database database;

  private Client editor;
  private Client clerk;
  private String emma;

  @BeforeEach
  void addBook() {
    editor = Imports.intoEmptyCatalogue().editor();
    clerk = Account.create("CLERK").client();
    emma = editor.addBook("title: \"=Emma\", priceCents: 900, stock: 3");
  }

  @Test
  void aReservationIsSoldOnceAtItsOwnPriceAndOnlyClerksSeeIt() {
    String id = reserve(2);
    editor.mutate("updateBook(id: %s, input: {priceCents: 1})".formatted(emma));

    assertThat(Client.anonymous().get("{ node(id: %s) { id } }".formatted(id)).isNull()).isTrue();
    assertThat(
            clerk
                .mutate("adjustStock(changes: [{bookId: %s, delta: -2}])".formatted(emma), "")
                .get("message")
                .asText())
        .contains("is 3 with 2 reserved");
    assertThat(editor.error("mutation { deleteBook(id: %s) }".formatted(emma)))
        .contains("a reservation holds it");
    assertThat(
            IntStream.range(0, 6)
                .parallel()
                .mapToObj(attempt -> clerk.mutate("confirmReservation(id: %s)".formatted(id))))
        .containsOnly("StockAdjustment");
    assertThat(sales("BOOK"))
        .isEqualTo(
            Client.quoted(
                "[{'label': '=Emma', 'quantity': 2, 'revenueCents': 1800, 'currency': 'USD'}]"));
  }

  @Test
  void ofManyBasketsOnlyThoseThatFitAreHeld() {
    assertThat(
            IntStream.range(0, 12)
                .parallel()
                .mapToObj(
                    attempt -> clerk.mutate("reserveStock(lines: [{bookId: %s}])".formatted(emma))))
        .filteredOn("Reservation"::equals)
        .hasSize(3);
  }

  @Test
  void aCountMayTakeWhatIsHeldAndTheConfirmationReportsTheShortage() {
    String id = reserve(3);
    clerk.mutate("adjustStock(changes: [{bookId: %s, delta: -1}], kind: COUNT)".formatted(emma));

    assertThat(
            clerk
                .mutate(
                    "confirmReservation(id: %s)".formatted(id),
                    "... on InsufficientStock { shortages { available } }")
                .get("shortages"))
        .isEqualTo(Client.quoted("[{'available': 2}]"));
    assertThat(
            clerk.get(
                "{ node(id: %s) { ... on Reservation { status lines { book { available } } } } }"
                    .formatted(id)))
        .isEqualTo(Client.quoted("{'status': 'HELD', 'lines': [{'book': {'available': 0}}]}"));
  }

  @Test
  void salesAreGroupedInTheCataloguesZoneAndOutliveTheirBook() {
    clerk.mutate(
        "adjustStock(changes: [{bookId: %1$s, delta: -2}, {bookId: %1$s, delta: -1, unitPriceCents: 500}], kind: SALE)"
            .formatted(emma));
    database.execute(Sql.of("update stock_movement set at = '2025-01-31T10:30:00Z'"));
    clerk.mutate("adjustStock(changes: [{bookId: %s, delta: 1}], kind: RETURN)".formatted(emma));
    database.execute(
        Sql.of("update stock_movement set at = '2025-01-31T11:30:00Z' where kind = 'RETURN'"));
    editor.get("mutation { deleteBook(id: %s) }".formatted(emma));

    // The tests' zone is 13 hours ahead of UTC in January.
    assertThat(sales("DAY").findValuesAsText("label")).containsExactly("2025-01-31", "2025-02-01");
    assertThat(sales("MONTH").findValuesAsText("revenueCents")).containsExactly("2300", "-900");
    assertThat(sales("BOOK").findValuesAsText("quantity")).containsExactly("2");
    assertThat(editor.fetch("/api/export/movements?kind=RETURN").asString().lines().skip(1))
        .singleElement()
        .asString()
        .contains(
            "\"2025-02-01T00:30:00+13:00\",\"RETURN\",\"%s\",\"'=Emma\",,,\"1\",\"900\""
                .formatted(emma));
    assertThat(clerk.fetch("/api/export/movements").statusCode()).isEqualTo(403);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "adjustStock(changes: [{bookId: 1, delta: 1}], kind: SALE)",
        "adjustStock(changes: [{bookId: 1, delta: -1}], kind: RETURN)",
        "adjustStock(changes: [{bookId: 1, delta: -1, unitPriceCents: 5}])",
        "adjustStock(changes: [{bookId: 1, delta: -2, copyId: 2}])",
        "reserveStock(lines: [{bookId: 1, copyId: 2}, {bookId: 1, copyId: 2}])",
        "reserveStock(lines: [{bookId: 1, quantity: 0}])",
        "reserveStock(lines: [{bookId: 1}], minutes: 10081)"
      })
  void refusesWhatCannotBeMeant(String call) {
    assertThat(clerk.mutate(call)).isEqualTo("ValidationError");
  }

  private String reserve(int quantity) {
    return clerk
        .mutate(
            "reserveStock(lines: [{bookId: %s, quantity: %d}])".formatted(emma, quantity),
            "... on Reservation { id }")
        .get("id")
        .asText();
  }

  private JsonNode sales(String by) {
    return editor.get(
        "{ sales(from: \"2020-01-01T00:00:00Z\", to: \"2999-01-01T00:00:00Z\", by: %s) { label quantity revenueCents currency } }"
            .formatted(by));
  }

  @Test
  void aReservationFromTheTimeOfAMergeSurvivesItsUndo() {
    String other = editor.addBook("title: \"Other\", stock: 2");
    String copy =
        editor
            .mutate(
                "addCopy(bookId: %s, input: {barcode: 'B1'})".formatted(other),
                "... on Copy { id }")
            .get("id")
            .asText();
    editor.mutate("mergeBooks(duplicateId: %s, intoId: %s)".formatted(other, emma));
    String ofCopy =
        clerk
            .mutate(
                "reserveStock(lines: [{bookId: %s, copyId: %s}])".formatted(emma, copy),
                "... on Reservation { id }")
            .get("id")
            .asText();
    String ofStock = reserve(4);

    assertThat(editor.mutate("undoMerge(duplicateId: %s)".formatted(other))).isEqualTo("Conflict");
    clerk.mutate("confirmReservation(id: %s)".formatted(ofStock));
    assertThat(editor.mutate("undoMerge(duplicateId: %s)".formatted(other))).isEqualTo("Book");
    assertThat(
            clerk.mutate("reserveStock(lines: [{bookId: %s, copyId: %s}])".formatted(other, copy)))
        .isEqualTo("InsufficientStock");
    assertThat(clerk.mutate("confirmReservation(id: %s)".formatted(ofCopy)))
        .isEqualTo("StockAdjustment");
    editor.mutate("updateCopy(id: %s, input: {barcode: 'B2'})".formatted(copy));
    assertThat(
            editor
                .get("{ stockMovements(filter: {ofCopies: true}) { nodes { barcode } } }")
                .findValuesAsText("barcode"))
        .containsExactly("B1", "B1");
  }
}
