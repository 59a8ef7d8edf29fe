package colophon.testing;

import java.util.UUID;

/** A fresh account, signed in, on the application that {@code @QuarkusTest} runs. */
public record Account(String id, String email, Client client) {
  public static final String PASSWORD = "twelve or more";

  public static Account create(String role) {
    return create(Client.admin(), role);
  }

  public static Account create(Client admin, String role) {
    String email = UUID.randomUUID() + "@example.org";
    String id =
        admin
            .get(
                "mutation($e: String!, $p: String!, $r: Role) { createUser(input: {email: $e,"
                    + " password: $p}, role: $r) { ... on User { id } } }",
                "e",
                email,
                "p",
                PASSWORD,
                "r",
                role)
            .get("id")
            .asText();
    return new Account(id, email, admin.withToken(null).login(email, PASSWORD));
  }

  /** Reviews a book, and returns the review's id. */
  public String review(String bookId, double rating) {
    return client
        .get(
            "mutation($b: ID!, $r: Float!) { addReview(bookId: $b, input: {rating: $r}) { ... on"
                + " Review { id } } }",
            "b",
            bookId,
            "r",
            rating)
        .get("id")
        .asText();
  }
}
