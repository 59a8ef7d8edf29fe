package colophon.lookup;

import colophon.catalog.values.Isbn;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.ValidationError;
import colophon.platform.api.results.unions.IsbnLookupResult;
import colophon.platform.callers.Roles;
import colophon.platform.text.InvalidValueException;
import jakarta.annotation.security.RolesAllowed;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.jspecify.annotations.Nullable;

@GraphQLApi
@RolesAllowed(Roles.EDITOR)
public class LookupApi {
  private final LookupSettings settings;
  private final OpenLibrary openLibrary;

  LookupApi(LookupSettings settings, OpenLibrary openLibrary) {
    this.settings = settings;
    this.openLibrary = openLibrary;
  }

  @Query
  @Description(
      "Asks Open Library about an ISBN, which takes a few seconds. It stores nothing. Requires the"
          + " EDITOR role.")
  public @Nullable IsbnLookupResult lookUpIsbn(
      @NonNull @Description("An ISBN of 10 or 13 digits.") String isbn) {
    Isbn number;
    try {
      number = Isbn.parse(isbn);
    } catch (InvalidValueException e) {
      return ValidationError.of("isbn", "isbn " + e.reason() + ".");
    }
    if (settings.contact().isEmpty()) {
      return new LookupUnavailable(
          "Looking up ISBNs is switched off. To switch it on, start the server with"
              + " COLOPHON_LOOKUP_CONTACT set to your email address.",
          true);
    }
    try {
      return new Lookup(openLibrary)
          .find(number)
          .map(IsbnLookupResult.class::cast)
          .orElseGet(() -> new NotFound("Open Library does not know this ISBN.", isbn));
    } catch (UnavailableException e) {
      return new LookupUnavailable(
          "Open Library is unavailable: " + e.getMessage() + ". Try again later.", false);
    }
  }
}
