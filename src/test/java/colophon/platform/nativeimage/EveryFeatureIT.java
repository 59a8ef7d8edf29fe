package colophon.platform.nativeimage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.ImportFiles;
import colophon.testing.MarcFiles;
import colophon.testing.PackagedServer;
import colophon.testing.Packed;
import colophon.testing.Pictures;
import com.fasterxml.jackson.databind.JsonNode;
import graphql.introspection.IntrospectionQuery;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLObjectType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Touches each feature once, for what a native executable may lack: reflection, resources,
 * character sets and locale data. The features' own tests cannot run against one.
 */
class EveryFeatureIT {
  @TempDir static Path folder;
  private static PackagedServer server;
  private static Client anonymous;
  private static Client admin;
  private static AllFields allFields;

  private final Set<String> called = new HashSet<>();

  @BeforeAll
  static void start() throws IOException {
    server =
        PackagedServer.start(
            folder,
            Map.of(
                "COLOPHON_ACCOUNTS_BCRYPT_COST", "4",
                "COLOPHON_RATE_LIMIT_BURST", "10000000"));
    anonymous = Client.at(server.url());
    admin = anonymous.login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
    allFields = AllFields.in(page("/graphql/schema.graphql"));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void everyQueryAndMutationAnswersWithAllItsFields() {
    String author = id(change("addAuthor(input: {name: 'Le Guin', yearBorn: 1929})"));
    String book =
        id(
            change(
                "addBook(input: {title: 'The Dispossessed', isbn: '0-06-051275-X', pages: 387,"
                    + " published: '1974', genres: ['Utopia'], priceCents: 999, series: {name:"
                    + " 'Hainish', position: '6'}, credits: [{authorId: %s, role: AUTHOR}]})",
                author));
    String review = id(change("addReview(bookId: %s, input: {rating: 4.5})", book));
    String user = id(change("createUser(input: %s, role: EDITOR)", account("editor")));
    change("createApiToken(label: 'shop', expiresAt: '2999-01-01T00:00:00+01:00')");
    change("updateAuthor(id: %s, input: {country: 'US'})", author);
    change("updateBook(id: %s, input: {stock: 2, subtitle: null})", book);
    change("updateReview(id: %s, input: {comment: 'Ambiguous'})", review);
    change("updateUser(id: %s, input: {preferences: {shelf: [1, 2.5, true]}})", user);
    change("updateBook(id: %s, input: {edition: '2nd'}, baseVersion: 1)", book);
    change("undoRevision(bookId: %s, version: 3)", book);
    String duplicate = id(change("addBook(input: {title: 'T'}, idempotencyKey: 'T')"));
    change("addBook(input: {title: 'T'}, idempotencyKey: 'T')");
    change("mergeBooks(duplicateId: %s, intoId: %s)", duplicate, book);
    change("undoMerge(duplicateId: %s)", duplicate);
    ask("mergePreview(duplicateId: %s, intoId: %s)", duplicate, book);
    ask("importFields");
    change("mergeBooks(duplicateId: %s, intoId: %s)", duplicate, book);
    change(
        "mergeAuthors(duplicateId: %s, intoId: %s)",
        id(change("addAuthor(input: {name: 'LeGuin'})")), author);

    ask("hello");
    ask("author(id: %s)", author);
    ask("authors(limit: 1)");
    ask("authorsConnection(first: 1)");
    ask("book(id: %s)", book);
    ask("bookByIsbn(isbn: '9780060512750')");
    ask("books(limit: 1, orderBy: PRICE_ASC, filter: {minRating: 4, inStock: true})");
    ask("booksConnection(last: 1)");
    ask("featuredBook");
    ask("genres");
    ask("series");
    ask("publishers");
    ask("currencies");
    ask("registrationOpen");
    ask("backupStatus");
    ask("browse(term: 'dispossessed', limit: 1, orderBy: AUTHOR_ASC)");
    change(
        "setLibraryEntry(bookId: %s, input: {status: READ, shelves: ['a'], reads: [{finished:"
            + " '2020'}]})",
        book);
    for (String own : AllFields.OWNERS_ONLY) {
      String selection = allFields.of(allFields.schema().getObjectType("User").getField(own), 2);
      assertThat(admin.get("{ currentUser { %s %s } }".formatted(own, selection)).get(own))
          .isNotEmpty();
    }
    assertThat(admin.fetch("/api/export?library=mine").asString()).contains("|2020");
    change("removeLibraryEntry(bookId: %s)", book);
    assertThat(
            admin
                .get(
                    "{ lookUpIsbn(isbn: \"9780060512750\") { ... on LookupUnavailable { switchedOff"
                        + " } } }")
                .get("switchedOff")
                .asBoolean())
        .isTrue();
    ask("search(term: 'disposessed', limit: 1)");
    ask("node(id: %s)", review);
    ask("user(id: %s)", user);
    ask("users(limit: 1)");
    ask("importJob(id: %s)", id(upload("title,pages\nA,many\n".getBytes(UTF_8), "dryRun=true")));
    ask("booksByIdentifier(scheme: 'isbn', value: '9780060512750')");
    change("adjustStock(changes: [{bookId: %s, delta: 1}], idempotencyKey: 'k')", book);
    String copy =
        id(change("addCopy(bookId: %s, input: {priceCents: 5}, idempotencyKey: 'c')", book));
    change(
        "updateCopy(id: %s, input: {barcode: 'B-1', attributes: [{name: 'a', value: 'b'}]})", copy);
    ask("copyByBarcode(barcode: 'B-1')");
    String hold = "reserveStock(lines: [{bookId: %s, copyId: %s}])".formatted(book, copy);
    change("releaseReservation(id: %s)", id(change(hold)));
    String reservation = id(change(hold));
    change("confirmReservation(id: %s)", reservation);
    change("confirmReservation(id: %s)", reservation);
    change(
        "adjustStock(changes: [{bookId: %s, copyId: %s, delta: 1}], kind: RETURN, idempotencyKey:"
            + " 'r')",
        book, copy);
    change("deleteCopy(id: %s)", id(change("addCopy(bookId: %s, input: {})", book)));
    ask("stockMovements(first: 1, filter: {kinds: [SALE]})");
    ask("sales(from: '2020-01-01T00:00:00Z', to: '2999-01-01T00:00:00Z', by: DAY, limit: 1)");
    ask("timeZone");
    String borrower = id(change("addBorrower(input: {name: 'A pupil'}, idempotencyKey: 'p')"));
    change("updateBorrower(id: %s, input: {card: 'P-1', isActive: true})", borrower);
    change("copyFromStock(bookId: %s, barcode: 'L-1')", book);
    String loan = id(change("checkOut(barcode: 'L-1', card: 'P-1')"));
    change(
        "renewLoan(id: %s, dueOn: '%s')",
        loan, LocalDate.parse(ask("defaultDueOn").asText()).plusDays(1));
    ask("borrowers(name: 'pupil', limit: 1)");
    ask("borrowerByCard(card: 'P-1')");
    ask("loans(filter: {overdue: false}, first: 1)");
    String list = admin.fetch("/api/borrowers").asString();
    assertThat(admin.given().body(list.getBytes(UTF_8)).post("/api/borrowers").asString())
        .contains("\"unchanged\":1");
    change("checkIn(barcode: 'L-1')");
    change("deleteBorrower(id: %s)", borrower);
    assertThat(admin.fetch("/api/export/movements").asString()).contains("B-1");
    String moved = admin.fetch("/api/export?genre=Utopia").asString().replace("B-1", "B-2");
    assertThat(upload(moved.getBytes(UTF_8), "dryRun=true").get("copies").asInt()).isOne();
    String bookId = book.replace("\"", "");
    String cursor = ask("bookChanges").get("cursor").asText();
    byte[] image = Pictures.png(600_000);
    String address = Pictures.upload(admin, bookId, image);
    assertThat(anonymous.fetch(address).asByteArray()).isEqualTo(image);
    assertThat(
            admin
                .given()
                .multiPart("large", "a", image)
                .multiPart("small", "b", Pictures.png(99))
                .put("/api/books/" + bookId + "/cover")
                .statusCode())
        .isEqualTo(200);
    change(
        "restoreCover(id: %s)",
        admin
            .get("{ book(id: %s) { coverHistory { id } } }".formatted(book))
            .at("/coverHistory/1/id"));
    String edition = id(change("addBook(input: {title: 'The Dispossessed', author: 'Le Guin'})"));
    assertThat(ask("lookalikes(limit: 1)")).isNotEmpty();
    String work = id(change("linkEditions(bookIds: [%s, %s])", book, edition));
    ask("nodes(ids: [%s, %s])", work, book);
    assertThat(ask("bookChanges(after: '%s', limit: 1)", cursor).get("events")).isNotEmpty();
    assertThat(page("/books/" + bookId)).contains("Other editions", "\"@type\":\"Book\"", address);
    assertThat(page("/authors/" + author.replace("\"", ""))).contains("Born 1929");
    assertThat(page("/sitemap-books-0.xml")).contains("/books/" + bookId + "<");
    change("unlinkEdition(bookId: %s)", edition);
    change("markDistinct(bookIds: [%s, %s])", book, edition);
    change("deleteBook(id: %s)", edition);
    change("revertBook(id: %s, toVersion: 1)", book);
    change("undoImport(id: %s)", id(upload("title\nUndone\n".getBytes(UTF_8), "fileName=a.csv")));
    change(
        "editBooks(books: {term: 'dispossessed'}, edit: {pricePercent: 5, addGenres: ['Sale']},"
            + " dryRun: true, idempotencyKey: 'b')");
    String editable =
        admin
            .fetch("/api/export?editable=true&genre=Utopia")
            .asString()
            .replace("Utopia", "Anarchy");
    assertThat(upload(editable.getBytes(UTF_8), "dryRun=true").get("updated").asInt()).isOne();
    ask("importJobs(limit: 2)");
    ask("_service");
    ask("_entities(representations: [{__typename: 'Book', id: %s}])", book);

    change("revokeApiToken(id: %s)", ask("currentUser").at("/apiTokens/0/id"));
    change("deleteReview(id: %s)", review);
    change("deleteBook(id: %s)", book);
    change("deleteAuthor(id: %s)", author);
    ask("deletedBooks(limit: 1)");
    change("restoreBook(id: %s)", book);
    change("deleteUser(id: %s)", user);
    GraphQLObjectType mutations = allFields.schema().getMutationType();
    Client reader = Account.create(admin, "READER").client();
    call(reader, mutations, "logout");
    // Until the new session is used, its user's private fields are closed.
    assertThat(
            anonymous.get(quoted("mutation { register(input: %s) { __typename } }", account("a"))))
        .isEqualTo(Client.quoted("{'__typename': 'Session'}"));
    called.addAll(Set.of("register", "login", "lookUpIsbn"));

    assertThat(called)
        .containsAll(names(allFields.schema().getQueryType()))
        .containsAll(names(mutations));
  }

  @Test
  void refusalsSayWhy() {
    String book = admin.addBook("title: \"Guarded\", costCents: 1");
    assertThat(anonymous.error("{ book(id: \"%s\") { costCents } }".formatted(book)))
        .startsWith("UNAUTHENTICATED");
    Client reader = Account.create(admin, "READER").client();
    String other = id(admin.get("{ currentUser { id } }"));
    assertThat(reader.error("{ user(id: %s) { email } }".formatted(other))).startsWith("FORBIDDEN");
    assertThat(anonymous.error("{ hello")).contains("Invalid syntax");
    assertThat(anonymous.error("{ absent }")).contains("'absent'");
    assertThat(anonymous.error("query($n: Int) { genres(limit: $n) { name } }", "n", "x"))
        .contains("'Int'");
    assertThat(
            admin.get(
                "mutation { addBook(input: {title: \"\"}) { ... on ValidationError { violations {"
                    + " field } } } }"))
        .asString()
        .contains("title");
  }

  @Test
  void introspectionDescribesTheSchema() {
    assertThat(anonymous.get(IntrospectionQuery.INTROSPECTION_QUERY).findValuesAsText("name"))
        .contains("BookFilter", "TITLE_ASC", "deprecated");
  }

  @ParameterizedTest
  @CsvSource({
    "/, Colophon",
    "/q/graphql-ui/, <script",
    "/q/openapi, listBooks",
    "/q/metrics, jvm_threads",
    "/api/books?orderBy=TITLE_ASC&publisher=Served, \"role\":\"AUTHOR\"",
    "/api/authors, \"name\":",
    "/api/books/0, No book has this id"
  })
  void routesAnswer(String path, String expected) {
    admin.addBook("title: \"%s\", author: \"Served\", publisher: \"Served\"".formatted(path));
    assertThat(page(path)).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          USD | $1,234.56    | English | en
          EUR | €1,234.56    | Deutsch | de
          JPY | ¥123,456     | 日本語   | ja
          CAD | CA$1,234.56  | anglais | en
          INR | ₹1,234.56    | grc     | grc
          KWD | KWD 123.456  | ger     | de
          """)
  void currenciesAndLanguagesAreKnown(String currency, String price, String name, String tag) {
    String id =
        admin.addBook(
            quoted(
                "title: 'In %1$s', priceCents: 123456, currency: '%1$s', language: '%2$s'",
                currency, name));
    assertThat(anonymous.get(quoted("{ book(id: '%s') { priceDisplay language } }", id)))
        .isEqualTo(Client.JSON.valueToTree(Map.of("priceDisplay", price, "language", tag)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16, '', Žert",
    "UTF-32LE, encoding=utf-32le, Ἰλιάς",
    "windows-1252, '', Les Misérables et l’été à Paris",
    "windows-1251, '', Преступление и наказание и другие повести о жизни в большом городе",
    "Shift_JIS, encoding=shift_jis, 吾輩は猫である",
    "GB18030, encoding=gb18030, 红楼梦",
    "x-MacRoman, encoding=macroman, Öde Zeiten"
  })
  void importsReadOtherEncodings(String charset, String options, String title) throws IOException {
    String csv = "title,publisher\n%s,%s\n".formatted(title, charset);
    upload(csv.getBytes(charset), options);
    assertThat(firstOf(charset).get("title").asText()).isEqualTo(title);
  }

  @Test
  void importsReadAFormWithGzippedJsonThatHoldsHtml() throws IOException {
    var form = new ByteArrayOutputStream();
    form.write(
        "--part\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a\"\r\n\r\n"
            .getBytes(UTF_8));
    try (var gzip = new GZIPOutputStream(form)) {
      String books = "[{'title': 'J', 'publisher': 'Form', 'description': '<p>caf&eacute;</p>'}]";
      gzip.write(quoted(books).getBytes(UTF_8));
    }
    form.write("\r\n--part--\r\n".getBytes(UTF_8));
    Client.http(
        admin
            .request("/api/imports?wait=true")
            .header("Content-Type", "multipart/form-data; boundary=part")
            .POST(BodyPublishers.ofByteArray(form.toByteArray())));
    assertThat(firstOf("Form").get("description").asText()).isEqualTo("café");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "jsonl", "xlsx"})
  void anExportCanBeImported(String format) throws Exception {
    String id = admin.addBook(quoted("title: 'Мы.%1$s', author: 'Z', publisher: '%1$s'", format));
    var export = admin.request("/api/export?format=%1$s&publisher=%1$s".formatted(format));
    byte[] file =
        HttpClient.newHttpClient().send(export.build(), BodyHandlers.ofByteArray()).body();
    admin.get(quoted("mutation { deleteBook(id: '%s') }", id));

    assertThat(upload(file, "").get("created").asInt()).isOne();
    assertThat(firstOf(format).get("title").asText()).isEqualTo("Мы." + format);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "ods"})
  void importsReadOtherWorkbooks(String format) {
    JsonNode job = upload(ImportFiles.read("workbooks/shop." + format), "sheet=all&dryRun=true");

    assertThat(job.get("created").asInt()).isEqualTo(6);
    assertThat(job.findValuesAsText("sample")).contains("Amber Road", "1847-10-16", "7.99");
  }

  @Test
  void importsKnowTheHeadersAndMonthsOfOtherLanguages() {
    JsonNode job =
        upload("Tytuł,Wydawca,Data wydania\nLalka,Polski,7 grudnia 2012\n".getBytes(UTF_8), "");

    assertThat(job.get("problems")).isEmpty();
    assertThat(
            anonymous
                .get("{ search(term: \"Lalka\") { published } }")
                .findValuesAsText("published"))
        .containsExactly("2012-12-07");
  }

  @Test
  void importsReadOnixAndMarc() throws IOException {
    String marc8 = "nam\n245 10|aCaf\u00E2e \u001B(NmIR\u001B(B\n260   |bMARC-8";
    String product =
        "<Product><RecordReference>1</RecordReference><DistinctiveTitle>Ebb &ndash;"
            + " Flow</DistinctiveTitle><PublisherName>ONIX</PublisherName></Product>";

    upload(Packed.zip("books.mrc", MarcFiles.binary(ISO_8859_1, marc8)), "");
    upload(MarcFiles.xml("nam\n245 10|aŽivot\n260   |bMARCXML"), "");
    upload(Packed.gzip(product.getBytes(ISO_8859_1)), "");

    assertThat(firstOf("MARC-8").get("title").asText()).isEqualTo("Café Мир");
    assertThat(firstOf("MARCXML").get("title").asText()).isEqualTo("Život");
    assertThat(firstOf("ONIX").get("title").asText()).isEqualTo("Ebb – Flow");
  }

  private JsonNode ask(String field, Object... values) {
    return call(admin, allFields.schema().getQueryType(), quoted(field, values));
  }

  private JsonNode change(String field, Object... values) {
    return call(admin, allFields.schema().getMutationType(), quoted(field, values));
  }

  private JsonNode call(Client caller, GraphQLObjectType root, String field) {
    String name = field.split("\\(", -1)[0];
    called.add(name);
    String operation = root.getName().equals("Query") ? "query" : "mutation";
    // Two levels of every type in Node or _Entity would pass the limit on fields.
    int levels = name.equals("node") || name.equals("_entities") ? 1 : 2;
    JsonNode value =
        caller.get(
            "%s { %s %s }".formatted(operation, field, allFields.of(root.getField(name), levels)));
    assertThat(value.toString()).as(field).isNotIn("null", "false", "[]", "[null]");
    assertThat(value.has("message")).as("%s gave %s", field, value).isFalse();
    return value;
  }

  private static JsonNode upload(byte[] file, String options) {
    var request = admin.request("/api/imports?wait=true&" + options);
    JsonNode job = Client.json(Client.http(request.POST(BodyPublishers.ofByteArray(file))).body());
    assertThat(job.path("status").asText()).as("%s", job).isEqualTo("DONE");
    return job;
  }

  private static JsonNode firstOf(String publisher) {
    return admin
        .get(quoted("{ books(filter: {publisher: '%s'}) { title description } }", publisher))
        .required(0);
  }

  private static String page(String path) {
    return admin.fetch(path).asString();
  }

  /** As a literal. */
  private static String id(JsonNode object) {
    return object.required("id").toString();
  }

  private static String account(String name) {
    return "{email: '%s@example.org', password: '%s'}".formatted(name, Account.PASSWORD);
  }

  @SuppressWarnings("AnnotateFormatMethod") // Callers pass formats on as variables.
  private static String quoted(String text, Object... values) {
    return text.formatted(values).replace('\'', '"');
  }

  private static Iterable<String> names(GraphQLObjectType type) {
    return type.getFields().stream().map(GraphQLFieldDefinition::getName).toList();
  }
}
