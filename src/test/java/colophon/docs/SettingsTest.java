package colophon.docs;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Compares the tables of docs/configuration.md with the code, in both directions. */
class SettingsTest {
  private static final Page CONFIGURATION = new Page(Path.of("docs/configuration.md"));
  private static final Pattern VARIABLE = Pattern.compile("\\b(COLOPHON|QUARKUS)_[A-Z_]*[A-Z]\\b");
  private static final Map<String, String> DECLARED = DeclaredSettings.all();

  @Test
  void colophonsOwnSettingsAreListedWithTheirDefaults() {
    assertThat(documented(name -> name.startsWith("COLOPHON_")))
        .containsOnlyKeys(
            DECLARED.keySet().stream().filter(name -> name.startsWith("COLOPHON_")).toList())
        .allSatisfy((name, value) -> assertThat(value).as(name).isEqualTo(DECLARED.get(name)));
  }

  @Test
  void theQuarkusSettingsThatColophonInjectsAreListed() {
    assertThat(documented(name -> true).keySet()).containsAll(DECLARED.keySet());
  }

  @Test
  void theListedQuarkusSettingsExistAndHaveTheseDefaults() throws IOException {
    Map<String, String> defaults = QuarkusSettings.defaults();

    assertThat(documented(name -> name.startsWith("QUARKUS_")))
        .isNotEmpty()
        .allSatisfy(
            (name, value) -> {
              assertThat(defaults.containsKey(name)).as("Quarkus has %s", name).isTrue();
              if (!value.equals(DeclaredSettings.NO_DEFAULT)) {
                assertThat(value).as(name).isEqualToIgnoringCase(defaults.get(name));
              }
            });
  }

  @Test
  void theOtherVariablesAreThoseThatTheScriptsRead() {
    assertThat(documented(name -> !VARIABLE.matcher(name).matches()))
        .containsOnlyKeys(
            DeclaredSettings.readByScripts().stream().filter(not(DECLARED::containsKey)).toList());
  }

  @Test
  void everySettingThatAPageMentionsIsListed() throws IOException {
    var listed = documented(name -> true).keySet();

    // The guide to extending shows settings that the reader is yet to add.
    assertThat(Page.all())
        .filteredOn(page -> !page.file().endsWith("extending.md"))
        .allSatisfy(
            page ->
                assertThat(VARIABLE.matcher(page.text()).results().map(MatchResult::group))
                    .isSubsetOf(listed));
  }

  /** A default is a cell that holds only code. A cell with words describes the unset behaviour. */
  private static Map<String, String> documented(Predicate<String> names) {
    return CONFIGURATION.rowsUnder("variable").stream()
        .filter(row -> names.test(literal(row.get(0))))
        .collect(toMap(row -> literal(row.get(0)), row -> literal(row.get(1))));
  }

  private static String literal(String cell) {
    return cell.matches("`[^`]+`") ? cell.replace("`", "") : DeclaredSettings.NO_DEFAULT;
  }
}
