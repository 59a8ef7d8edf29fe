package colophon.accounts.oidc;

import colophon.accounts.users.Role;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Finds a caller's role in the claims of a verified token. It takes quarkus-oidc's settings but not
 * its result, which splits every string at spaces: the group "Payroll Admin Assistants" would make
 * an admin.
 */
@Singleton
class OidcRoles {
  /** A step of a claim path. A slash between double quotes belongs to the claim's name. */
  private static final Pattern STEP = Pattern.compile("(?:\"[^\"]*\"|[^/\"])+");

  /** OAuth defines these as lists of words in one string. */
  private static final Set<String> SCOPE_CLAIMS = Set.of("scope", "scp");

  /**
   * These audiences do not identify one client: Quarkus uses "any" as a wildcard, and Keycloak adds
   * "account" to most tokens.
   */
  private static final Set<String> SHARED_AUDIENCES = Set.of("any", "account");

  private final List<List<String>> paths;
  private final Optional<Pattern> separator;
  private final OidcSettings settings;

  OidcRoles(
      @ConfigProperty(name = "quarkus.oidc.roles.role-claim-path") Optional<List<String>> paths,
      @ConfigProperty(name = "quarkus.oidc.roles.role-claim-separator") Optional<String> separator,
      @ConfigProperty(name = "quarkus.oidc.client-id") Optional<String> clientId,
      @ConfigProperty(name = "quarkus.oidc.token.audience") Optional<List<String>> audiences,
      OidcSettings settings) {
    this.paths =
        paths.isPresent()
            ? paths.get().stream().flatMap(path -> interpretationsOf(path.strip())).toList()
            : defaultPaths(clientId.or(() -> audiences.flatMap(OidcRoles::ownClient)));
    this.separator = separator.map(Pattern::compile);
    this.settings = settings;
  }

  Role of(JsonObject claims) {
    // equalsIgnoreCase would also take a dotless i for the i in "admin".
    Set<String> names =
        paths.stream()
            .flatMap(path -> namesAt(path, claims))
            .map(name -> name.toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    if (names.contains(settings.adminRole().toLowerCase(Locale.ROOT))) {
      return Role.ADMIN;
    }
    if (names.contains(settings.editorRole().toLowerCase(Locale.ROOT))) {
      return Role.EDITOR;
    }
    boolean isClerk =
        settings
            .clerkRole()
            .map(name -> names.contains(name.toLowerCase(Locale.ROOT)))
            .orElse(false);
    return isClerk ? Role.CLERK : Role.READER;
  }

  private Stream<String> namesAt(List<String> path, JsonObject claims) {
    @Nullable Object value = claims;
    for (String step : path) {
      value = value instanceof JsonObject object ? object.getValue(step) : null;
    }
    if (value instanceof JsonArray names) {
      return names.stream().filter(OidcRoles::isName).map(String::valueOf);
    }
    if (!isName(value)) {
      return Stream.empty();
    }
    String text = String.valueOf(value);
    Stream<String> names = separator.map(at -> at.splitAsStream(text)).orElse(Stream.of(text));
    return SCOPE_CLAIMS.contains(path.get(path.size() - 1))
        ? names.flatMap(words -> Stream.of(words.split(" ", -1)))
        : names;
  }

  /** Some providers identify a group by a number, or a role by a flag. */
  private static boolean isName(@Nullable Object value) {
    return value instanceof String || value instanceof Number || value instanceof Boolean;
  }

  /** A setting is a path through nested objects, or the whole name of a claim, such as a URL. */
  private static Stream<List<String>> interpretationsOf(String path) {
    List<String> steps =
        STEP.matcher(path).results().map(step -> step.group().replace("\"", "")).toList();
    return Stream.of(steps, List.of(path)).distinct();
  }

  private static List<List<String>> defaultPaths(Optional<String> client) {
    return Stream.concat(
            Stream.of(List.of("groups"), List.of("realm_access", "roles")),
            client.map(id -> List.of("resource_access", id, "roles")).stream())
        .toList();
  }

  /**
   * Returns the client only if there is exactly one. With several audiences, any of them could be
   * another application, whose admins must not become admins here.
   */
  private static Optional<String> ownClient(List<String> audiences) {
    List<String> clients =
        audiences.stream().filter(name -> !SHARED_AUDIENCES.contains(name)).toList();
    return clients.size() == 1 ? Optional.of(clients.get(0)) : Optional.empty();
  }
}
