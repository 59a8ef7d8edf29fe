package colophon.importing;

import static colophon.testing.Imports.outcome;
import static colophon.testing.Imports.problems;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.Problem;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Imports that only update or only add, deliveries and stocktakes. */
@QuarkusTest
class PurposeTest {

  private static final String EMMA = "9780141439587";
  private static final String KIM = "9781555100001";

  @Inject Database database;

  private Imports imports;
  private String emma;

  @BeforeEach
  void addBooks() {
    imports = Imports.intoEmptyCatalogue();
    database.execute(Sql.of("update import_job set delivery = null"));
    emma =
        imports
            .editor()
            .addBook(
                "title: \"Emma\", author: \"Jane Austen\", publisher: \"Murray\", stock: 5, isbn:"
                    + " \""
                    + EMMA
                    + "\"");
    imports.run(
        "title,author,isbn,stock,sku\nKim,Rudyard Kipling,"
            + KIM
            + ",2,K-1\nPoems,Al Ash,,1,\nPoems,Bo Beech,,1,\n");
  }

  @Test
  void updateAddsNoBookAndMatchesATitleThatOneBookHas() {
    JsonNode job =
        run(
            "title,publisher,pages\nEmma,Penguin,9\nUnknown,Quay,many\nPoems,Quay,1\n",
            "mode=update");

    assertThat(outcome(job)).isEqualTo("DONE updated=1 unchanged=2");
    assertThat(problems(job)).singleElement().asString().startsWith("4 title: Several books");
    assertThat(imports.books("publisher").findValuesAsText("publisher"))
        .containsExactly("Penguin", "null", "null", "null");
  }

  @Test
  void createChangesNoBookAndByDefaultAKnownTitleIsReported() {
    assertThat(outcome(run("title,isbn,pages\nEmma," + EMMA + ",9\nMort,,9\n", "mode=create")))
        .isEqualTo("DONE created=1 unchanged=1");
    assertThat(imports.books("pages").at("/0/pages").isNull()).isTrue();

    assertThat(problems(imports.run("title,pages\nEmma,9\n")))
        .singleElement()
        .asString()
        .contains("mode=update");
  }

  @Test
  void aDeliveryAddsUpIsBookedOnceAndItsUndoKeepsSales() {
    String file =
        "isbn,title,quantity\n"
            + (EMMA + ",Emma,1\n").repeat(1_001)
            + EMMA
            + ",Emma,2\n9781555100018,Mort,4\n";
    JsonNode preview = imports.changes(run(file, "stock=add&dryRun=true"));
    JsonNode job = run(file, "stock=add");
    assertThat(problems(job)).isEmpty();
    assertThat(imports.changes(job)).isEqualTo(preview);
    assertThat(preview.at("/changes/0/changes"))
        .isEqualTo(Client.quoted("[{'field': 'stock', 'before': '5', 'after': '1008'}]"));
    imports
        .editor()
        .given()
        .body(file)
        .when()
        .post("/api/imports?stock=add")
        .then()
        .spec(Problem.problem(409, "again=true"));
    sell(emma);
    sell(imports.books("id").at("/2/id").asText());

    imports.undo(job, "");
    imports.undo(job, "");

    assertThat(stocks()).containsExactly("4", "2", "0", "1", "1");
    run(file, "stock=add");
    run(file, "stock=add&again=true");
    assertThat(stocks()).containsExactly("2010", "2", "8", "1", "1");
  }

  @Test
  void aDeliveryThatDiedHalfwayMustBeUndoneFirst() {
    String file = "isbn,quantity\n" + EMMA + ",3\n";
    database.execute(
        Sql.of(
            "update import_job set status = 'FAILED' where id = ?",
            run(file, "stock=add").get("id").asLong()));

    imports
        .editor()
        .given()
        .body(file)
        .when()
        .post("/api/imports?stock=add")
        .then()
        .spec(Problem.problem(409, "Undo that import first"));
  }

  @Test
  void aStocktakeTakesABareListOfScansAndItsUndoKeepsSales() {
    JsonNode job = run((EMMA + "\n").repeat(3), "stock=count");
    assertThat(problems(job)).isEmpty();
    assertThat(stocks()).containsExactly("3", "2", "1", "1");
    sell(emma);

    imports.undo(job, "");

    assertThat(stocks()).containsExactly("4", "2", "1", "1");
  }

  @Test
  void anotherSkuIsAnotherBook() {
    assertThat(outcome(imports.run("title,author,sku\nKim,Rudyard Kipling,K-2\n")))
        .isEqualTo("DONE created=1");
  }

  @Test
  void noTitleColumnIsAdvisedWhenRowsMatchByAnIdentifier() {
    assertThat(
            problems(
                imports.run(
                    "isbn,Lieferant,price\n"
                        + EMMA
                        + ",Acme Books,1.00\n"
                        + KIM
                        + ",Best Books,2.00\n")))
        .isEmpty();
  }

  private JsonNode run(String file, String options) {
    return imports.run(BodyPublishers.ofString(file), options);
  }

  private void sell(String id) {
    assertThat(
            imports
                .editor()
                .mutate("adjustStock(changes: [{bookId: %s, delta: -1}])".formatted(id)))
        .isEqualTo("StockAdjustment");
  }

  private List<String> stocks() {
    return imports.books("stock").findValuesAsText("stock");
  }
}
