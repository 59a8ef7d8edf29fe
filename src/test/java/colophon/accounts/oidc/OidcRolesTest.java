package colophon.accounts.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.accounts.users.Role;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each combination of settings would need a server of its own, so these skip HTTP. */
class OidcRolesTest {
  private record Names(String editorRole, String adminRole) implements OidcSettings {
    @Override
    public Optional<String> clerkRole() {
      return Optional.of("Till");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          # claim paths              | separator | claims                                           | role
                                     |     | {'groups': 'Payroll Admin Assistants'}                 | READER
                                     |     | {'groups': ['Payroll Admin Assistants']}               | READER
                                     |     | {'groups': 'Admin'}                                    | ADMIN
                                     |     | {'groups': ['till']}                                   | CLERK
                                     |     | {'groups': ['clerk']}                                  | READER
                                     |     | {'groups': ['admın', null, {'admin': 1}, ['admin']]}   | READER
                                     |     | {'groups': ['x'], 'realm_access': {'roles': ['editor']}} | EDITOR
                                     |     | {'realm_access': 'admin', 'resource_access': ['admin']} | READER
                                     |     | {'scope': 'admin', 'roles': ['admin']}                 | READER
          roles                      |     | {'roles': 'Payroll Admin Assistants'}                  | READER
          roles                      |     | {'roles': ['editor'], 'groups': ['admin']}             | EDITOR
          scope                      |     | {'scope': 'openid editor'}                             | EDITOR
          scp                        |     | {'scp': 'openid admin'}                                | ADMIN
          scp                        |     | {'scp': ['openid', 'admin']}                           | ADMIN
          groups, scope              |     | {'groups': 'An Admin Aide', 'scope': 'openid editor'}  | EDITOR
          roles                      | ,   | {'roles': 'An Admin Aide,editor'}                      | EDITOR
          roles                      | ` ` | {'roles': 'staff editor'}                              | EDITOR
          roles                      | [;,] | {'roles': 'staff;editor,guest'}                       | EDITOR
          roles                      | ,   | {'roles': ['staff,admin']}                             | READER
          app/roles                  |     | {'app': {'roles': ['admin']}}                          | ADMIN
          https://example.org/roles  |     | {'https://example.org/roles': ['admin']}               | ADMIN
          "https://example.org/roles" |    | {'https://example.org/roles': ['admin']}               | ADMIN
          "https://example.org/a"/b  |     | {'https://example.org/a': {'b': ['admin']}}            | ADMIN
          """)
  void readsTheConfiguredClaims(String paths, String separator, String claims, Role role) {
    assertThat(roles(paths, separator, null, "colophon").of(json(claims))).isEqualTo(role);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # client id         | audiences        | role
                              | colophon         | EDITOR
                              | account,colophon | EDITOR
                              | shop,colophon    | READER
          colophon            | shop,colophon    | EDITOR
          colophon            | shop             | EDITOR
                              | account          | READER
                              | any              | READER
          https://example.org | any              | EDITOR
          """)
  void readsNoOtherClientsRoles(String clientId, String audiences, Role role) {
    JsonObject claims =
        json(
            """
            {'azp': 'shop', 'aud': ['shop', 'colophon', 'account'], 'resource_access': {
              'shop': {'roles': ['admin']}, 'account': {'roles': ['admin']}, 'any': {'roles': ['admin']},
              'colophon': {'roles': ['editor']}, 'https://example.org': {'roles': ['editor']}}}
            """);
    assertThat(roles(null, null, clientId, audiences).of(claims)).isEqualTo(role);
  }

  private static OidcRoles roles(String paths, String separator, String client, String audiences) {
    return new OidcRoles(
        list(paths),
        Optional.ofNullable(separator),
        Optional.ofNullable(client),
        list(audiences),
        new Names("editor", "admin"));
  }

  private static Optional<List<String>> list(String setting) {
    return Optional.ofNullable(setting).map(text -> List.of(text.split(",", -1)));
  }

  private static JsonObject json(String singleQuoted) {
    return new JsonObject(singleQuoted.replace('\'', '"'));
  }
}
