package colophon.platform.cache;

import static org.awaitility.Awaitility.await;

import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.Pictures;
import colophon.testing.StandalonePostgres;
import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Changes a small catalogue at random, in every way that the API and plain SQL offer. */
final class RandomWrites {

  /** In all templates, $COPY is a copy of $BOOK, and $N is a small number. */
  private static final List<String> STOCK_CALLS =
      List.of(
          "adjustStock(changes: [{bookId: $BOOK, delta: -1}], kind: SALE)",
          "adjustStock(changes: [{bookId: $BOOK, delta: 1}], kind: RETURN)",
          "adjustStock(changes: [{bookId: $BOOK, copyId: $COPY, delta: -1}], kind: SALE)",
          "adjustStock(changes: [{bookId: $BOOK, copyId: $COPY, delta: 1}], kind: RETURN)",
          "updateBook(id: $BOOK, input: {stock: $N})",
          "updateCopy(id: $COPY, input: {status: MISSING})",
          "updateCopy(id: $COPY, input: {status: AVAILABLE})",
          "reserveStock(lines: [{bookId: $BOOK}])",
          "reserveStock(lines: [{bookId: $BOOK, copyId: $COPY}])",
          "confirmReservation(id: $HOLD)",
          "checkOut(barcode: '$BARCODE', card: 'C')",
          "renewLoan(id: $LOAN, dueOn: '$DUE')",
          "checkIn(barcode: '$OUT')",
          "setLibraryEntry(bookId: $BOOK, input: {currentPage: $N})");

  private static final List<String> OTHER_CALLS =
      List.of(
          "addBook(input: {title: 'Tale $N', author: 'Writer $N', stock: $N})",
          "updateBook(id: $BOOK, input: {genres: ['Genre $N'], priceCents: $N})",
          "updateBook(id: $BOOK, input: {series: {name: 'Saga', position: '$N'}})",
          "revertBook(id: $BOOK, toVersion: 1)",
          "updateAuthor(id: $AUTHOR, input: {name: 'Renamed $N'})",
          "addReview(bookId: $BOOK, input: {rating: 4})",
          "updateUser(id: $USER, input: {firstName: 'Reader $N'})",
          "addCopy(bookId: $BOOK, input: {})",
          "updateCopy(id: $COPY, input: {location: 'Shelf $N'})",
          "linkEditions(bookIds: [$BOOK, $OTHER])",
          "mergeBooks(duplicateId: $BOOK, intoId: $OTHER)",
          "undoMerge(duplicateId: $MERGED)",
          "restoreBook(id: $DELETED)",
          "editBooks(books: {all: true}, edit: {addGenres: ['Bulk $N']})");

  /** These answer with a Boolean. */
  private static final List<String> FLAG_CALLS =
      List.of(
          "releaseReservation(id: $HOLD)",
          "unlinkEdition(bookId: $BOOK)",
          "deleteBook(id: $BOOK)",
          "deleteReview(id: $REVIEW)");

  private static final List<String> STATEMENTS =
      List.of(
          "update book set stock = $N where id = $BOOK",
          "update author set bio = 'Bio $N' where id = $AUTHOR",
          "update reservation_line set held_until = now() where reservation_id = $HOLD and"
              + " held_until is not null",
          "delete from change_log");

  private static final Map<String, String> CHOICES =
      Map.of(
          "$AUTHOR", "select id from author",
          "$USER", "select id from user_account",
          "$REVIEW", "select id from review",
          "$HOLD", "select reservation_id from reservation_line where held_until > now()",
          "$LOAN", "select id from loan where returned_on is null",
          "$OUT",
              "select barcode from copy join loan on copy_id = copy.id where returned_on is null",
          "$MERGED", "select old_id from merged_id",
          "$DELETED", "select id from deleted_book",
          "$OTHER", "select id from book");

  private final Random random;
  private final StandalonePostgres postgres;
  private int days = 30;

  RandomWrites(Random random, StandalonePostgres postgres) {
    this.random = random;
    this.postgres = postgres;
  }

  /** Returns what it did. Many calls are refused, which is no failure here. */
  String next(Client admin) throws SQLException {
    int kind = random.nextInt(100);
    if (kind < 80) {
      String call = filledIn(kind < 55 ? STOCK_CALLS : OTHER_CALLS);
      if (admin.mutate(call).equals("ImportJob")) {
        awaitJobs();
      }
      return call;
    }
    if (kind < 87) {
      String call = filledIn(FLAG_CALLS);
      admin.send("mutation { " + call + " }");
      return call;
    }
    if (kind < 95) {
      String statement = filledIn(STATEMENTS);
      postgres.execute(statement);
      return statement;
    }
    if (kind < 97) {
      return "cover "
          + Pictures.upload(
              admin, pick("select id from book"), Pictures.png(30 + random.nextInt(99)));
    }
    Imports imports = new Imports(admin);
    JsonNode job =
        imports.run("title,author,pages\nTale 1,Writer 1," + (1 + random.nextInt(99)) + "\n");
    return "import " + (random.nextBoolean() ? imports.undo(job, "") : job);
  }

  private String filledIn(List<String> templates) throws SQLException {
    String book = pick("select id from book");
    String copy = pick("select id from copy where book_id = " + book);
    String text =
        templates
            .get(random.nextInt(templates.size()))
            .replace("$BOOK", book)
            .replace("$COPY", copy)
            .replace("$BARCODE", pick("select barcode from copy where id = " + copy))
            .replace("$DUE", LocalDate.now(ZoneOffset.UTC).plusDays(days++).toString())
            .replace("$N", Integer.toString(random.nextInt(3)));
    for (var choice : CHOICES.entrySet()) {
      if (text.contains(choice.getKey())) {
        text = text.replace(choice.getKey(), pick(choice.getValue()));
      }
    }
    return text;
  }

  /** One of the query's values, or 0 if it has none. */
  private String pick(String query) throws SQLException {
    return postgres.valueOf(
        "select coalesce((array_agg(cast(value as text) order by value))[1 + %s %% greatest(count(*), 1)], '0') from (%s) choices (value)"
            .formatted(random.nextInt(1_000), query));
  }

  private void awaitJobs() {
    await()
        .until(
            () ->
                postgres
                    .valueOf("select count(*) from import_job where status = 'RUNNING'")
                    .equals("0"));
  }
}
