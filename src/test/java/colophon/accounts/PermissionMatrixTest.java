package colophon.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Account;
import colophon.testing.Client;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tries every root field and every protected field of the served schema as each kind of caller. */
@QuarkusTest
class PermissionMatrixTest {
  private static final String ANYONE = "anonymous other owner clerk editor admin";
  private static final String READERS = "other owner clerk editor admin";
  private static final String CLERKS = "clerk editor admin";
  private static final String EDITORS = "editor admin";
  private static final String OWNER_OR_ADMIN = "owner admin";

  /** Who may use it, and how to call it. A name in angle brackets is the id of a fresh object. */
  private record Rule(String allowed, String arguments) {}

  /** All that an anonymous caller may use of a private catalogue. */
  private static final List<String> OPEN_WHEN_PRIVATE =
      List.of(
          "Query.hello",
          "Query.currentUser",
          "Query.registrationOpen",
          "Query._service",
          "Mutation.login",
          "Mutation.register");

  private static final Map<String, Rule> RULES = new TreeMap<>();

  static {
    List.of(
            "hello",
            "books",
            "booksConnection",
            "featuredBook",
            "genres",
            "browse",
            "series",
            "publishers",
            "currencies",
            "registrationOpen",
            "authors",
            "authorsConnection",
            "currentUser")
        .forEach(field -> rule("Query." + field, ANYONE, ""));
    List.of("node", "book", "author", "user")
        .forEach(field -> rule("Query." + field, ANYONE, "id: <user>"));
    rule("Query.bookByIsbn", ANYONE, "isbn: '1'");
    rule("Query.booksByIdentifier", ANYONE, "scheme: 'sku', value: '1'");
    rule("Query.search", ANYONE, "term: 'x'");
    rule("Query._service", ANYONE, "");
    rule("Query._entities", ANYONE, "representations: [{__typename: 'User', id: <user>}]");
    rule("Query.users", "admin", "");
    rule("Query.backupStatus", "admin", "");
    rule("Query.importJob", EDITORS, "id: 1");
    rule("Query.importJobs", READERS, "");
    rule("Query.lookUpIsbn", EDITORS, "isbn: '1'");
    rule("Mutation.setLibraryEntry", READERS, "bookId: <book>, input: {}");
    rule("Mutation.removeLibraryEntry", READERS, "bookId: <book>");
    List.of("library", "shelves", "readingYears")
        .forEach(field -> rule("User." + field, "owner", ""));
    rule("Query.deletedBooks", EDITORS, "");
    rule("Book.history", EDITORS, "");
    rule("Book.changesBackTo", EDITORS, "version: 1");
    rule("Query.mergePreview", EDITORS, "duplicateId: <book>, intoId: 0");
    rule("Query.importFields", ANYONE, "");
    rule("Mutation.revertBook", EDITORS, "id: <book>, toVersion: 1");
    rule("Mutation.undoRevision", EDITORS, "bookId: <book>, version: 1");
    rule("Mutation.undoMerge", EDITORS, "duplicateId: 0");
    rule("Mutation.restoreBook", EDITORS, "id: 0");
    rule("Mutation.editBooks", EDITORS, "books: {}, edit: {}");
    rule("Mutation.undoImport", EDITORS, "id: 0");
    rule("Query.nodes", ANYONE, "ids: [<user>]");
    rule("Query.bookChanges", ANYONE, "");
    rule("Query.lookalikes", EDITORS, "");
    rule("Book.coverHistory", EDITORS, "");
    rule("Mutation.restoreCover", EDITORS, "id: 0");
    rule("Mutation.linkEditions", EDITORS, "bookIds: []");
    rule("Mutation.unlinkEdition", EDITORS, "bookId: <book>");
    rule("Mutation.markDistinct", EDITORS, "bookIds: [<book>, <lookalike>]");
    rule("Query.timeZone", ANYONE, "");
    rule("Query.defaultDueOn", ANYONE, "");
    rule("Query.borrowers", CLERKS, "");
    rule("Query.borrowerByCard", CLERKS, "card: '1'");
    rule("Query.loans", CLERKS, "");
    rule("Mutation.addBorrower", CLERKS, "input: {name: ''}");
    rule("Mutation.updateBorrower", CLERKS, "id: 0, input: {}");
    rule("Mutation.deleteBorrower", CLERKS, "id: 0");
    rule("Mutation.copyFromStock", CLERKS, "bookId: <book>");
    rule("Mutation.checkOut", CLERKS, "barcode: '1', card: '1'");
    rule("Mutation.checkIn", CLERKS, "barcode: '1'");
    rule("Mutation.renewLoan", CLERKS, "id: 0, dueOn: '2030-01-01'");
    rule("Query.copyByBarcode", ANYONE, "barcode: '1'");
    rule("Query.stockMovements", EDITORS, "");
    rule(
        "Query.sales",
        EDITORS,
        "from: '2020-01-01T00:00:00Z', to: '2020-01-01T00:00:00Z', by: DAY");
    rule("Mutation.addCopy", EDITORS, "bookId: <book>, input: {}");
    rule("Mutation.updateCopy", EDITORS, "id: 0, input: {}");
    rule("Mutation.deleteCopy", EDITORS, "id: 0");
    rule("Mutation.reserveStock", CLERKS, "lines: []");
    rule("Mutation.confirmReservation", CLERKS, "id: 0");
    rule("Mutation.releaseReservation", CLERKS, "id: 0");
    rule("Mutation.adjustStock", CLERKS, "changes: [{bookId: <book>, delta: 1}]");
    rule("Mutation.addBook", EDITORS, "input: {title: 'x'}");
    rule("Mutation.updateBook", EDITORS, "id: <book>, input: {}");
    rule("Mutation.deleteBook", EDITORS, "id: <book>");
    rule("Mutation.mergeBooks", EDITORS, "duplicateId: <book>, intoId: 0");
    rule("Mutation.addAuthor", EDITORS, "input: {name: 'x'}");
    rule("Mutation.updateAuthor", EDITORS, "id: 0, input: {}");
    rule("Mutation.deleteAuthor", EDITORS, "id: 0");
    rule("Mutation.mergeAuthors", EDITORS, "duplicateId: 0, intoId: 0");
    rule("Mutation.addReview", READERS, "bookId: <book>, input: {rating: 1}");
    rule("Mutation.updateReview", "owner", "id: <review>, input: {rating: 2}");
    rule("Mutation.deleteReview", "owner editor admin", "id: <review>");
    rule("Mutation.register", ANYONE, "input: {email: '', password: ''}");
    rule("Mutation.login", ANYONE, "email: '<user>@example.org', password: ''");
    rule("Mutation.logout", READERS, "");
    rule("Mutation.createUser", "admin", "input: {email: '', password: ''}");
    rule("Mutation.updateUser", OWNER_OR_ADMIN, "id: <user>, input: {firstName: 'x'}");
    rule("Mutation.deleteUser", OWNER_OR_ADMIN, "id: <user>");
    rule("Mutation.createApiToken", READERS, "label: 'x'");
    rule("Mutation.revokeApiToken", OWNER_OR_ADMIN, "id: <token>");
    rule("Book.costCents", EDITORS, "");
    rule("User.adminNotes", "admin", "");
    List.of("email", "role", "isActive", "preferences", "apiTokens")
        .forEach(field -> rule("User." + field, OWNER_OR_ADMIN, ""));
    List.of("id", "displayName", "fullName", "firstName", "lastName", "createdAt", "reviews")
        .forEach(field -> rule("User." + field, ANYONE, ""));
  }

  private static void rule(String field, String allowed, String arguments) {
    RULES.put(field, new Rule(allowed, arguments));
  }

  @Test
  void everyFieldAnswersExactlyThoseWhoMayUseIt() {
    checkFields(Client.anonymous(), false);
  }

  @Test
  void everySubscriptionOpensForExactlyThoseWhoMayUseIt() throws Exception {
    checkSubscriptions(Client.anonymous(), false);
  }

  static void checkFields(Client anonymous, boolean isPrivate) {
    Client admin = anonymous.login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
    Account other = Account.create(admin, "READER");
    Account clerk = Account.create(admin, "CLERK");
    Account editor = Account.create(admin, "EDITOR");
    List<String> tried = new ArrayList<>();
    for (String type : List.of("Query", "Mutation", "User", "Book", "Author", "Review")) {
      Map<String, String> ids = new HashMap<>();
      Account owner = newOwner(admin, ids);
      for (JsonNode field :
          admin
              .get(
                  "{ __type(name: \"%s\") { fields(includeDeprecated: true) { name type { kind ofType { kind ofType { kind ofType { kind } } } } } } }"
                      .formatted(type))
              .get("fields")) {
        String name = type + "." + field.get("name").asText();
        Rule rule =
            RULES.getOrDefault(
                name,
                List.of("Query", "Mutation", "User").contains(type) ? null : new Rule(ANYONE, ""));
        assertThat(rule).as("a stated rule for " + name).isNotNull();
        tried.add(name);
        for (String who : ANYONE.split(" ", -1)) {
          Client caller =
              switch (who) {
                case "owner" -> owner.client();
                case "other" ->
                    name.endsWith("logout")
                        ? Account.create(admin, "READER").client()
                        : other.client();
                case "clerk" ->
                    name.endsWith("logout")
                        ? Account.create(admin, "CLERK").client()
                        : clerk.client();
                case "editor" ->
                    name.endsWith("logout")
                        ? Account.create(admin, "EDITOR").client()
                        : editor.client();
                case "admin" ->
                    name.endsWith("logout")
                        ? anonymous.login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD)
                        : admin;
                default -> anonymous;
              };
          JsonNode answer = caller.send(operation(type, field, rule, ids));
          if (isPrivate && who.equals("anonymous") && !OPEN_WHEN_PRIVATE.contains(name)) {
            assertThat(answer.at("/errors/0/extensions/code").asText())
                .as("%s: %s", name, answer)
                .isEqualTo("UNAUTHENTICATED");
            assertThat(answer.findValues("tried")).allMatch(JsonNode::isNull);
            continue;
          }
          String expected =
              rule.allowed().contains(who)
                  ? ""
                  : who.equals("anonymous") ? "UNAUTHENTICATED" : "FORBIDDEN";
          assertThat(answer.at("/errors/0/extensions/code").asText())
              .as("%s as %s: %s", name, who, answer)
              .isEqualTo(expected);
          if (!expected.isEmpty()) {
            assertThat(answer.at("/errors/0/message").asText()).startsWith("This needs ");
            assertThat(answer.findValue(type.equals("Mutation") ? "data" : "tried").isNull())
                .isTrue();
            assertThat(answer.findValues("sibling")).hasSize(type.equals("Mutation") ? 0 : 1);
          }
          // A mutation that was allowed may have changed or deleted the owner's objects.
          if (expected.isEmpty() && type.equals("Mutation")) {
            owner = newOwner(admin, ids);
          }
        }
      }
    }
    assertThat(tried).containsAll(RULES.keySet());
  }

  static void checkSubscriptions(Client anonymous, boolean isPrivate) throws Exception {
    Client admin = anonymous.login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
    Account owner = Account.create(admin, "READER");
    Map<String, Client> callers =
        Map.of(
            "anonymous",
            anonymous,
            "other",
            Account.create(admin, "READER").client(),
            "owner",
            owner.client(),
            "editor",
            Account.create(admin, "EDITOR").client(),
            "admin",
            admin);
    Rule ofTheCatalogue = new Rule(isPrivate ? READERS : ANYONE, "after: \"x\"");
    Map<String, Rule> rules =
        Map.of(
            "bookChanged",
            ofTheCatalogue,
            "reviewAdded",
            ofTheCatalogue,
            "importProgress",
            new Rule(EDITORS, "id: 0"),
            "userUpdated",
            new Rule(OWNER_OR_ADMIN, "id: " + owner.id()));
    assertThat(
            anonymous
                .get("{ __type(name: \"Subscription\") { fields { name } } }")
                .findValuesAsText("name"))
        .hasSameElementsAs(rules.keySet());
    for (var rule : rules.entrySet()) {
      for (var caller : callers.entrySet()) {
        String query =
            URLEncoder.encode(
                "subscription { %s(%s) { __typename } }"
                    .formatted(rule.getKey(), rule.getValue().arguments()),
                UTF_8);
        var request =
            caller
                .getValue()
                .request("/graphql?query=" + query)
                .header("Accept", "text/event-stream")
                .build();
        try (Stream<String> lines =
            HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofLines()).body()) {
          // An open stream begins with a comment, and a refused one with its error.
          String start = lines.limit(2).collect(Collectors.joining());
          assertThat(
                  start.contains(
                      caller.getKey().equals("anonymous") ? "UNAUTHENTICATED" : "FORBIDDEN"))
              .as("%s as %s: %s", rule.getKey(), caller.getKey(), start)
              .isEqualTo(!rule.getValue().allowed().contains(caller.getKey()));
        }
      }
    }
  }

  private static Account newOwner(Client admin, Map<String, String> ids) {
    Account owner = Account.create(admin, "READER");
    ids.put("user", owner.id());
    ids.put("book", admin.addBook("title: \"x\", author: \"y\""));
    ids.put("lookalike", admin.addBook("title: \"x\""));
    ids.put("review", owner.review(ids.get("book"), 3));
    ids.put("author", admin.get("{ authors { id } }").at("/0/id").asText());
    ids.put(
        "token",
        owner
            .client()
            .get(
                "mutation { createApiToken(label: \"x\") { ... on Session { user { apiTokens { id }"
                    + " } } } }")
            .findValue("id")
            .asText());
    return owner;
  }

  private static String operation(String type, JsonNode field, Rule rule, Map<String, String> ids) {
    String arguments =
        Pattern.compile("<(\\w+)>")
            .matcher(rule.arguments())
            .replaceAll(name -> ids.get(name.group(1)))
            .replace('\'', '"');
    String name = field.get("name").asText();
    boolean leaf =
        field.get("type").findValuesAsText("kind").stream()
            .anyMatch(List.of("SCALAR", "ENUM")::contains);
    String selection =
        "sibling: __typename tried: "
            + name
            + (arguments.isEmpty() ? "" : "(" + arguments + ")")
            + (leaf ? "" : " { __typename }");
    return switch (type) {
      case "Query" -> "{ " + selection + " }";
      case "Mutation" -> "mutation { " + selection + " }";
      default ->
          "{ node(id: %s) { ...F } } fragment F on %s { %s }"
              .formatted(ids.get(type.toLowerCase(Locale.ROOT)), type, selection);
    };
  }
}
