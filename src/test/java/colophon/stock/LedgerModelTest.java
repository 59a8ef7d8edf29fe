package colophon.stock;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Client;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random sequences of everything that touches stock, copies or loans, against a model of the shop.
 */
@QuarkusTest
class LedgerModelTest {
  private static final int STEPS = 160;

  private record Hold(String id, String bookId, String copyId, int quantity) {}

  @Inject Database database;

  private final Map<String, Integer> stocks = new TreeMap<>();
  private final Map<String, String> bookOfCopy = new TreeMap<>();
  private final Map<String, String> statusOfCopy = new HashMap<>();
  private final Map<String, String> cardOfCopy = new HashMap<>();
  private final Set<String> everLent = new HashSet<>();
  private final List<Hold> holds = new ArrayList<>();
  private final Set<String> trashed = new TreeSet<>();
  private Imports imports;
  private Client editor;
  private Random random;
  private int sold;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void theCatalogueAndItsLedgerFollowTheModel(long seed) {
    imports = Imports.intoEmptyCatalogue();
    editor = imports.editor();
    random = new Random(seed);
    for (int number = 0; number < 3; number++) {
      stocks.put(
          editor.addBook("title: \"Book %d\", stock: 3, priceCents: 100".formatted(number)), 3);
    }
    List.of("A", "B")
        .forEach(
            card ->
                expect("addBorrower(input: {name: 'N', card: '%s'})".formatted(card), "Borrower"));
    for (int step = 0; step < STEPS; step++) {
      act(pick(stocks.keySet()));
      check("step " + step);
    }
    assertThat(sold).isPositive();
    assertThat(everLent).isNotEmpty();
  }

  private void act(String book) {
    if (trashed.remove(book)) {
      expect("restoreBook(id: %s)".formatted(book), "Book");
      return;
    }
    String copy =
        pick(
            Stream.concat(
                    Stream.of(""),
                    bookOfCopy.keySet().stream().filter(id -> bookOfCopy.get(id).equals(book)))
                .toList());
    int quantity = copy.isEmpty() ? 1 + random.nextInt(2) : 1;
    String item = "bookId: " + book + (copy.isEmpty() ? "" : ", copyId: " + copy);
    boolean isThere = copy.isEmpty() ? freeStock(book) >= quantity : isFree(copy);
    switch (random.nextInt(14)) {
      case 0, 1 -> {
        expect(
            "adjustStock(changes: [{%s, delta: %d}], kind: SALE)".formatted(item, -quantity),
            isThere ? "StockAdjustment" : "InsufficientStock");
        sell(book, copy, isThere ? quantity : 0);
      }
      case 2, 3 -> {
        JsonNode result =
            editor.mutate(
                "reserveStock(lines: [{%s, quantity: %d}])".formatted(item, quantity),
                "... on Reservation { id }");
        assertThat(result.has("id")).as("%s", result).isEqualTo(isThere);
        if (isThere) {
          holds.add(new Hold(result.get("id").asText(), book, copy, quantity));
        }
      }
      case 4, 5 -> endAHold();
      case 6 -> {
        String added =
            editor
                .mutate("addCopy(bookId: %s, input: {})".formatted(book), "... on Copy { id }")
                .get("id")
                .asText();
        bookOfCopy.put(added, book);
        statusOfCopy.put(added, "AVAILABLE");
      }
      case 7 -> patch(book, copy);
      case 8 -> {
        boolean isHeld =
            holds.stream().anyMatch(hold -> hold.bookId().equals(book))
                || copiesOf(book, cardOfCopy::containsKey) > 0;
        assertThat(editor.send("mutation { deleteBook(id: %s) }".formatted(book)).has("errors"))
            .isEqualTo(isHeld);
        if (!isHeld) {
          trashed.add(book);
        }
      }
      case 9 -> mergeAndUndo(book, pick(stocks.keySet()));
      case 10, 11, 12 -> lendOrReturn(copy);
      default -> deliver(book);
    }
  }

  private void sell(String book, String copy, int quantity) {
    sold += quantity;
    if (copy.isEmpty()) {
      stocks.merge(book, -quantity, Integer::sum);
    } else if (quantity > 0) {
      statusOfCopy.put(copy, "SOLD");
    }
  }

  private void endAHold() {
    if (holds.isEmpty()) {
      return;
    }
    Hold hold = holds.remove(random.nextInt(holds.size()));
    String confirm = "confirmReservation(id: %s)".formatted(hold.id());
    int way = random.nextInt(4);
    if (way == 0) {
      assertThat(
              editor
                  .get("mutation { releaseReservation(id: %s) }".formatted(hold.id()))
                  .asBoolean())
          .isTrue();
      expect(confirm, "Conflict");
    } else if (way == 1) {
      database.execute(
          Sql.of(
              "update reservation set expires_at = now() where id = %1$s; update reservation_line set held_until = now() where reservation_id = %1$s"
                  .formatted(hold.id())));
      expect(confirm, "Conflict");
    } else if (hold.copyId().isEmpty() && stocks.get(hold.bookId()) < hold.quantity()) {
      expect(confirm, "InsufficientStock");
      holds.add(hold);
    } else {
      expect(confirm, "StockAdjustment");
      expect(confirm, "StockAdjustment");
      sell(hold.bookId(), hold.copyId(), hold.quantity());
    }
  }

  private void patch(String book, String copy) {
    if (copy.isEmpty()) {
      stocks.put(book, random.nextInt(5));
      expect("updateBook(id: %s, input: {stock: %d})".formatted(book, stocks.get(book)), "Book");
      return;
    }
    String status = pick(List.of("AVAILABLE", "MISSING", "WITHDRAWN"));
    String target = pick(stocks.keySet().stream().filter(id -> !trashed.contains(id)).toList());
    expect(
        "updateCopy(id: %s, input: {status: %s, bookId: %s})".formatted(copy, status, target),
        isOut(copy) ? "Conflict" : "Copy");
    if (!isOut(copy)) {
      statusOfCopy.put(copy, status);
      bookOfCopy.put(copy, target);
    }
  }

  private void lendOrReturn(String copy) {
    if (copy.isEmpty()) {
      return;
    }
    String barcode =
        editor
            .get("{ node(id: %s) { ... on Copy { barcode } } }".formatted(copy))
            .get("barcode")
            .asText();
    statusOfCopy.replace(copy, "MISSING", "AVAILABLE");
    if (random.nextBoolean()) {
      expect(
          "checkIn(barcode: '%s')".formatted(barcode),
          everLent.contains(copy) ? "Loan" : "NotFound");
      cardOfCopy.remove(copy);
      return;
    }
    String card = pick(List.of("A", "B"));
    boolean works = isFree(copy) || card.equals(cardOfCopy.get(copy));
    expect(
        "checkOut(barcode: '%s', card: '%s')".formatted(barcode, card),
        works ? "Loan" : "Conflict");
    if (works) {
      cardOfCopy.put(copy, card);
      everLent.add(copy);
    }
  }

  private void mergeAndUndo(String duplicate, String survivor) {
    if (!duplicate.equals(survivor) && !trashed.contains(survivor)) {
      expect("mergeBooks(duplicateId: %s, intoId: %s)".formatted(duplicate, survivor), "Book");
      assertThat(ledgerOf(survivor, false)).isEqualTo(stocks.get(duplicate) + stocks.get(survivor));
      assertThat(ledgerOf(survivor, true))
          .isEqualTo(copiesOf(duplicate, this::isPresent) + copiesOf(survivor, this::isPresent));
      expect("undoMerge(duplicateId: %s)".formatted(duplicate), "Book");
    }
  }

  private void deliver(String book) {
    String title = editor.get("{ book(id: %s) { title } }".formatted(book)).get("title").asText();
    JsonNode job =
        imports.run(
            BodyPublishers.ofString("title,quantity\n" + title + ",2\n"),
            "mode=update&stock=add&again=true");
    if (random.nextBoolean()) {
      imports.undo(job, "");
    } else {
      stocks.merge(book, 2, Integer::sum);
    }
  }

  private void check(String step) {
    JsonNode shop =
        editor.data(
            """
            { books { id stock available } in: books(filter: {inStock: true}) { id } out: books(filter: {inStock: false}) { id }
              sales(from: "2020-01-01T00:00:00Z", to: "2999-01-01T00:00:00Z", by: BOOK) { quantity } }
            """);
    assertThat(
            editor
                .get(
                    "{ loans(filter: {open: true}, first: 100) { nodes { copy { id } borrower {"
                        + " card } } } }")
                .get("nodes")
                .valueStream()
                .collect(
                    Collectors.toMap(
                        loan -> loan.at("/copy/id").asText(),
                        loan -> loan.at("/borrower/card").asText())))
        .as(step)
        .isEqualTo(cardOfCopy);
    assertThat(shop.get("books").size()).isEqualTo(stocks.size() - trashed.size());
    for (JsonNode book : shop.get("books")) {
      String id = book.get("id").asText();
      int available = freeStock(id) + copiesOf(id, this::isFree);
      assertThat(List.of(book.get("stock").asInt(), book.get("available").asInt()))
          .as(step)
          .containsExactly(stocks.get(id), available);
      assertThat(shop.get(available > 0 ? "in" : "out").findValuesAsText("id"))
          .as(step)
          .contains(id);
      assertThat(shop.get(available > 0 ? "out" : "in").findValuesAsText("id"))
          .as(step)
          .doesNotContain(id);
    }
    assertThat(shop.findValues("quantity").stream().mapToInt(JsonNode::asInt).sum())
        .as(step)
        .isEqualTo(sold);
    stocks.forEach(
        (id, stock) ->
            assertThat(List.of(ledgerOf(id, false), ledgerOf(id, true)))
                .as(step)
                .isEqualTo(
                    trashed.contains(id)
                        ? List.of(0, 0)
                        : List.of(stock, copiesOf(id, this::isPresent))));
  }

  private int ledgerOf(String book, boolean ofCopies) {
    return editor
        .get(
            "query($filter: MovementFilter) { stockMovements(filter: $filter, first: 100) { nodes {"
                + " delta } } }",
            "filter",
            Map.of("bookId", book, "ofCopies", ofCopies))
        .findValues("delta")
        .stream()
        .mapToInt(JsonNode::asInt)
        .sum();
  }

  private int freeStock(String book) {
    return Math.max(
        0,
        stocks.get(book)
            - holds.stream()
                .filter(hold -> hold.bookId().equals(book) && hold.copyId().isEmpty())
                .mapToInt(Hold::quantity)
                .sum());
  }

  private int copiesOf(String book, Predicate<String> test) {
    return (int)
        bookOfCopy.keySet().stream()
            .filter(id -> bookOfCopy.get(id).equals(book) && test.test(id))
            .count();
  }

  private boolean isPresent(String copy) {
    return statusOfCopy.get(copy).equals("AVAILABLE");
  }

  private boolean isOut(String copy) {
    return cardOfCopy.containsKey(copy)
        || holds.stream().anyMatch(hold -> hold.copyId().equals(copy));
  }

  private boolean isFree(String copy) {
    return isPresent(copy) && !isOut(copy);
  }

  private void expect(String call, String type) {
    JsonNode result = editor.mutate(call, "");
    assertThat(result.get("__typename").asText()).as("%s: %s", call, result).isEqualTo(type);
  }

  private String pick(Collection<String> choices) {
    return List.copyOf(choices).get(random.nextInt(choices.size()));
  }
}
