package colophon.loans;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class LoansTest {
  private final LocalDate today = LocalDate.now(ZoneId.of("Pacific/Auckland"));

  @Inject Database database;
  @Inject Loans loans;
  @Inject SampleDay samples;

  private Imports imports;
  private Client editor;
  private Client clerk;
  private String emma;
  private String copy;
  private String borrower;

  @BeforeEach
  void fill() {
    imports = Imports.intoEmptyCatalogue();
    editor = imports.editor();
    clerk = Account.create("CLERK").client();
    emma = editor.addBook("title: \"Emma\", stock: 1");
    copy = idOf(editor, "addCopy(bookId: %s, input: {barcode: 'B'})".formatted(emma));
    borrower =
        idOf(
            clerk,
            "addBorrower(input: {name: 'Zyxwv Pupil', card: 'C', group: '3b'}, idempotencyKey:"
                + " 'k')");
  }

  @Test
  void onlyClerksLearnWhoHasABook() {
    String loan = idOf(clerk, "checkOut(barcode: 'B', card: 'C')");

    for (Client other : List.of(Client.anonymous(), Account.create("READER").client())) {
      assertThat(other.get("{ copyByBarcode(barcode: \"B\") { status dueOn } }"))
          .isEqualTo(
              Client.quoted("{'status': 'ON_LOAN', 'dueOn': '%s'}".formatted(today.plusDays(21))));
      assertThat(other.error("{ copyByBarcode(barcode: \"B\") { loan { id } } }"))
          .contains("CLERK");
      assertThat(
              other.data(
                  """
                  { a: node(id: %1$s) { id } b: node(id: %2$s) { id }
                    _entities(representations: [{__typename: "Loan", id: %1$s}, {__typename: "Borrower", id: %2$s}]) { __typename } }
                  """
                      .formatted(loan, borrower)))
          .isEqualTo(Client.quoted("{'a': null, 'b': null, '_entities': [null, null]}"));
      assertThat(other.fetch("/api/borrowers").statusCode()).isIn(401, 403);
    }
    assertThat(
            clerk
                .get(
                    "{ node(id: %s) { ... on Loan { borrower { name isActive } } } }"
                        .formatted(loan))
                .at("/borrower/name")
                .asText())
        .isEqualTo("Zyxwv Pupil");
  }

  @Test
  void aDeletedBorrowerLeavesTheirNameInNoTable() {
    clerk.mutate("checkOut(barcode: 'B', card: 'C')");
    upload("name,card,group\nZyxwv Pupil,C,4b\n", "");
    String deletion = "mutation { deleteBorrower(id: %s) }".formatted(borrower);
    assertThat(clerk.error(deletion)).contains("still has books");
    clerk.mutate("checkIn(barcode: 'B')");
    assertThat(clerk.get(deletion).asBoolean()).isTrue();

    for (String table :
        database.rows(
            Sql.of("select tablename from pg_tables where schemaname = current_schema()"),
            row -> row.getString(1))) {
      assertThat(
              database.longs(
                  Sql.of(
                      "select 1 from " + table + " one where cast(one as text) ilike '%zyxwv%'")))
          .as(table)
          .isEmpty();
    }
    assertThat(clerk.get("{ loans { nodes { borrower { id } } } }"))
        .isEqualTo(Client.quoted("{'nodes': [{'borrower': null}]}"));
  }

  @ParameterizedTest
  @CsvSource({"29, 1", "30, 0"})
  void aReturnedLoanForgetsItsBorrower(int daysAgo, int remembered) {
    clerk.mutate("checkOut(barcode: 'B', card: 'C')");
    clerk.mutate("checkIn(barcode: 'B')");
    database.execute(Sql.of("update loan set returned_on = ?", today.minusDays(daysAgo)));
    loans.removeExpired();

    assertThat(count("borrowerId: " + borrower)).isEqualTo(remembered);
  }

  @Test
  void aLoanIsOverdueFromTheDayAfterAndARenewalCountsOnce() {
    String loan = idOf(clerk, "checkOut(barcode: 'B', card: 'C', dueOn: '%s')".formatted(today));
    assertThat(count("overdue: true")).isZero();
    database.execute(Sql.of("update loan set due_on = due_on - 1"));
    assertThat(count("overdue: true, group: \"3B\", bookId: " + emma)).isOne();

    String renewal = "renewLoan(id: " + loan + ", dueOn: '%s')";
    clerk.mutate(renewal.formatted(today.plusDays(7)));
    assertThat(
            clerk.mutate(
                renewal.formatted(today.plusDays(7)), "... on Loan { renewals isOverdue }"))
        .isEqualTo(Client.quoted("{'__typename': 'Loan', 'renewals': 1, 'isOverdue': false}"));
    assertThat(clerk.mutate(renewal.formatted(today))).isEqualTo("ValidationError");
    assertThat(clerk.error("mutation { renewLoan(id: 1, dueOn: \"2030-02-30\") { __typename } }"))
        .doesNotStartWith("INTERNAL");
  }

  @Test
  void ofManyWhoWantOneCopyOneGetsIt() {
    IntStream.range(0, 8)
        .forEach(
            card -> clerk.mutate("addBorrower(input: {name: 'N', card: '%d'})".formatted(card)));

    assertThat(
            IntStream.range(0, 8)
                .parallel()
                .mapToObj(
                    card -> clerk.mutate("checkOut(barcode: 'B', card: '%d')".formatted(card)))
                .toList())
        .containsOnly("Loan", "Conflict")
        .containsOnlyOnce("Loan");
  }

  @Test
  void aLentBookSurvivesADeletionABulkEditAndAnUndo() {
    JsonNode job = imports.run(BodyPublishers.ofString("title,copy no\nKim,K\n"), "copies=keep");
    clerk.mutate("checkOut(barcode: 'K', card: 'C')");
    String kim = imports.books("id").at("/1/id").asText();

    assertThat(editor.error("mutation { deleteBook(id: %s) }".formatted(kim))).contains("on loan");
    assertThat(
            Imports.problems(
                imports.ended(
                    "/api/imports/"
                        + idOf(editor, "editBooks(books: {term: 'kim'}, edit: {delete: true})"))))
        .singleElement()
        .asString()
        .contains("on loan");
    assertThat(Imports.problems(imports.undo(job, "")))
        .anyMatch(problem -> problem.contains("on loan"));
    assertThat(count("open: true, bookId: " + kim)).isOne();
  }

  @Test
  void aCopyIsMadeFromTheStockOrIsTheFirst() {
    String kim = editor.addBook("title: \"Kim\"");

    assertThat(
            Stream.of(emma, emma, kim, kim)
                .map(id -> clerk.mutate("copyFromStock(bookId: %s)".formatted(id))))
        .containsExactly("Copy", "Conflict", "Copy", "Conflict");
    assertThat(imports.books("stock available"))
        .isEqualTo(
            Client.quoted("[{'stock': 0, 'available': 2}, {'stock': null, 'available': 1}]"));
    assertThat(
            editor.mutate(
                "adjustStock(changes: [{bookId: %s, copyId: %s, delta: -1}], kind: COUNT)"
                    .formatted(emma, copy)))
        .isEqualTo("StockAdjustment");
    assertThat(clerk.mutate("checkIn(barcode: 'B')", "").get("message").asText())
        .endsWith("It is available.");
  }

  @Test
  void aReusedCardPassesOnNeitherOpenLoansNorAContact() {
    upload("Name,Card,Contact\nZyxwv Pupil,C,parent@example.org\n", "");
    idOf(clerk, "checkOut(barcode: 'B', card: 'C')");
    String nextYear = "Name,Card\nNew Child,C\n";
    assertThat(upload(nextYear, "").get("rejected").asInt()).isOne();

    clerk.mutate("checkIn(barcode: 'B')");
    upload(nextYear, "");

    assertThat(clerk.get("{ borrowerByCard(card: \"C\") { name contact } }"))
        .isEqualTo(Client.quoted("{'name': 'New Child', 'contact': null}"));
  }

  @Test
  void aClassListMatchesByCardAndComesBackFromItsExport() {
    String list =
        """
        Klasse 4b
        Vorname;Nachname;Klasse;Card;Shoe
        Zyxwv;Pupil;4b;C;1
        =Twin;Pupil;4b;;2
        =Twin;Pupil;4b;;3
        ;;4b;D;4
        Other;Pupil;4b;C;5
        """;

    JsonNode trial = upload(list, "?dryRun=true");
    assertThat(clerk.get("{ borrowers { id } }")).hasSize(1);
    for (JsonNode report : List.of(trial, upload(list, ""))) {
      assertThat(Stream.of("created", "updated", "rejected").map(name -> report.get(name).asInt()))
          .containsExactly(2, 1, 2);
      assertThat(report.get("ignoredColumns")).isEqualTo(Client.quoted("['Shoe']"));
    }
    assertThat(upload(list, "").get("unchanged").asInt()).isEqualTo(3);
    assertThat(upload(clerk.fetch("/api/borrowers").asString(), "").get("unchanged").asInt())
        .isEqualTo(3);
    assertThat(
            clerk
                .get("{ borrowers(name: \"pup twin\", group: \"4B\") { name } }")
                .findValuesAsText("name"))
        .containsExactly("=Twin Pupil", "=Twin Pupil");
    assertThat(upload("a,b\n1,2\n", "").get("detail").asText())
        .contains("No column holds the names");
  }

  @Test
  void theSamplesFillTheScreensAndAddUp() throws IOException {
    Client.emptyCatalogue();
    IntStream.range(0, 6).forEach(number -> editor.addBook("title: \"Sample\""));
    samples.fill();

    assertThat(List.of(count("open: true"), count("overdue: true, group: \"Class 1\"")))
        .containsExactly(4, 1);
    assertThat(
            clerk.mutate(
                "checkIn(barcode: '%s')"
                    .formatted(
                        clerk
                            .get("{ loans { nodes { copy { barcode } } } }")
                            .findValue("barcode")
                            .asText())))
        .isEqualTo("Loan");
    assertThat(
            database.longs(Sql.of("select sum(delta) from stock_movement where copy_id is null")))
        .containsExactly(0L);
  }

  private int count(String filter) {
    return clerk
        .get("{ loans(filter: {%s}) { totalCount } }".formatted(filter))
        .get("totalCount")
        .asInt();
  }

  private JsonNode upload(String file, String options) {
    return Client.json(
        clerk
            .given()
            .contentType("text/csv")
            .body(file.getBytes(UTF_8))
            .post("/api/borrowers" + options)
            .asString());
  }

  private static String idOf(Client client, String call) {
    JsonNode result =
        client.mutate(
            call, call.startsWith("editBooks") ? "... on ImportJob { id }" : "... on Node { id }");
    assertThat(result.has("id")).as("%s", result).isTrue();
    return result.get("id").asText();
  }
}
