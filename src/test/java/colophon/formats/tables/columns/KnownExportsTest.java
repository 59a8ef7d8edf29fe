package colophon.formats.tables.columns;

import static colophon.testing.Imports.outcome;
import static colophon.testing.Imports.problems;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exports of cataloguing apps and shops. */
@QuarkusTest
class KnownExportsTest {
  private Sheets sheets;

  @BeforeEach
  void emptyTheCatalogue() {
    sheets = Sheets.intoEmptyCatalogue();
  }

  @Test
  void bookWyrm() throws IOException {
    JsonNode job = sheets.runCase("bookwyrm.csv", "reviews=mine");

    assertThat(problems(job)).isEmpty();
    assertThat(
            sheets.books(
                "isbn credits { author { name } } identifiers { value } reviews { rating comment"
                    + " spoiler }"))
        .containsExactly("9781555000004|Ann Lee|Bob Roy|4.5|Tight plot.|false");
  }

  @Test
  void zotero() throws IOException {
    JsonNode job = sheets.runCase("zotero.csv", "");

    assertThat(outcome(job)).isEqualTo("DONE created=1 rejected=1");
    assertThat(problems(job))
        .containsExactly(
            "3 Item Type: \"journalArticle\" shows that the row is not a book. To import such rows"
                + " too, add nonBooks=keep.");
    assertThat(sheets.books("isbn identifiers { scheme value } description pages"))
        .containsExactly("9780000000019|isbn|9780000000026|A summary.|200");
  }

  @Test
  void libib() throws IOException {
    assertThat(outcome(sheets.runCase("libib.csv", ""))).isEqualTo("DONE created=1 rejected=1");
    assertThat(sheets.books("title pages credits { author { name } }"))
        .containsExactly("The Gilded Age|512|Mark Twain|Charles Dudley Warner");
    assertThat(outcome(sheets.runCase("libib.csv", "column=item_type:ignore")))
        .isEqualTo("DONE created=1 unchanged=1");
  }

  @Test
  void audible() throws IOException {
    sheets.runCase("audible.tsv", "");

    assertThat(sheets.books("series { name position } identifiers { scheme value }"))
        .containsExactly("Invented Classics|2|asin|B000000000");
  }

  @Test
  void shopify() throws IOException {
    JsonNode job = sheets.runCase("shopify.csv", "");

    assertThat(outcome(job)).isEqualTo("DONE created=2");
    assertThat(problems(job)).isEmpty();
    assertThat(sheets.books("title format description isbn priceCents stock coverUrl"))
        .containsExactlyInAnyOrder(
            "Emma|PAPERBACK|A novel.|9780000000019|799|3|https://example.org/1.jpg",
            "Emma|HARDCOVER|A novel.|9780000000026|1999|1|https://example.org/1.jpg");
  }

  @Test
  void wooCommerce() throws IOException {
    assertThat(problems(sheets.runCase("woocommerce.csv", ""))).isEmpty();
    assertThat(sheets.books("title isbn credits { author { name } } stock published coverUrl"))
        .containsExactly(
            "Emma|9780141439587|Jane Austen|https://example.org/1.jpg",
            "Persuasion|9780141439686|Jane Austen|4");
  }

  @Test
  void goodreadsSpoilers() throws IOException {
    sheets.runCase("spoilers.csv", "reviews=mine");

    assertThat(sheets.books("reviews { comment spoiler }"))
        .containsExactly("Good start. The cook did it.|true", "The maid did it.|true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Exclusive Shelf;Bookshelves;Date Read;Private Notes;My Rating;My Review
          Character- or Plot-Driven?;Read Status;Moods;Tags;Star Rating;Owned?
          Lending Patron;Private Comment;Collections;Entry Date;Rating;From Where
          review_cw;review_name;shelf;shelf_name;finish_date;review_published
          book_format;readings;notes;favourite;date_added;status
          ean_isbn13;upc_isbn10;notes;began;completed;collection
          """)
  void aReadersOwnColumnsNeverBecomeAttributes(String headers) {
    sheets.run("Title;Weight;" + headers + "\nEmma;1 lb;;;4;4;4;4\n", "otherColumns=keep");

    assertThat(sheets.books("attributes { name value }")).containsExactly("Weight|1 lb");
  }

  @ParameterizedTest
  @CsvSource({"Exclusive Shelf, Emma|goodreads|7", "Room, Emma"})
  void aBookIdCountsOnlyInItsKnownSource(String header, String book) {
    sheets.run("Book Id,Title," + header + "\n7,Emma,\n", "");

    assertThat(sheets.books("title identifiers { scheme value }")).containsExactly(book);
  }
}
