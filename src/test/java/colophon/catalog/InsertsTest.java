package colophon.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.sql.Database;
import colophon.sql.Inserts;
import colophon.sql.Sql;
import colophon.testing.Client;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class InsertsTest {
  @Inject Database database;
  @Inject Inserts inserts;
  @Inject CatalogSettings settings;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void storesWhatPersistDoes(boolean filled) {
    Client.emptyCatalogue();
    Book book = new Book();
    book.title = "A \\N \"title\" 📚?";
    if (filled) {
      fill(book);
    }
    book.revise(settings.defaultCurrency());

    database.execute(inserts.of(List.of(book)));
    String inserted = takeRow();
    QuarkusTransaction.requiringNew().run(book::persist);

    assertThat(inserted).contains("📚").isEqualTo(takeRow());
  }

  private static void fill(Book book) {
    book.subtitle = "'; --";
    book.customSortTitle = "Sort";
    book.description = "two\nlines\tand a tab";
    book.isbn = "9780804429573";
    book.language = "pt-BR";
    book.publisher = "Ærø";
    book.published = "-0720";
    book.pages = 1;
    book.genres = List.of("NULL", "{a,\"b\"}\\");
    book.seriesName = "Series";
    book.seriesPosition = "2.5";
    book.coverUrl = "https://example.org/?a";
    book.priceCents = 0;
    book.costCents = Integer.MAX_VALUE;
    book.stock = 3;
  }

  private String takeRow() {
    return database
        .rows(Sql.of("delete from book returning to_jsonb(book) - 'id'"), row -> row.getString(1))
        .get(0);
  }
}
