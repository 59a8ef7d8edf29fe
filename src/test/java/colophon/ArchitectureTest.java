package colophon;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

  /** What each package may know, beside itself. */
  private static final Map<String, String> MAY_KNOW =
      Map.ofEntries(
          Map.entry("text", ""),
          Map.entry("sql", ""),
          Map.entry("database", ""),
          Map.entry("backup", ""),
          Map.entry("page", ""),
          Map.entry("nativeimage", ""),
          Map.entry("cli", "database backup"),
          Map.entry("server", "text sql"),
          Map.entry("api", "text sql server"),
          Map.entry("events", "text sql server api"),
          Map.entry("accounts", "text sql server api events"),
          Map.entry("catalog", "text sql server api events"),
          Map.entry("reviews", "text sql server api events accounts catalog"),
          Map.entry("rest", "text sql server api catalog"),
          Map.entry("transfer", "text sql server api events catalog accounts reviews rest"));

  @Test
  void dependenciesPointOneWay() {
    MAY_KNOW.forEach(
        (name, known) -> {
          String[] forbidden =
              MAY_KNOW.keySet().stream()
                  .filter(
                      other ->
                          !other.equals(name) && !List.of(known.split(" ", -1)).contains(other))
                  .map(other -> "colophon." + other + "..")
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage("colophon." + name + "..")
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(forbidden)
              .check(MAIN);
        });
    slices().matching("colophon.(*)..").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void everyPackageHasARuleAndSaysWhatBelongsThere() {
    Set<String> packages =
        MAIN.stream().map(type -> type.getPackageName()).collect(Collectors.toSet());
    assertThat(packages)
        .allSatisfy(
            name -> {
              assertThat(MAY_KNOW).containsKey(name.split("\\.", -1)[1]);
              assertThat(MAIN.contain(name + ".package-info"))
                  .as("package-info.java of " + name)
                  .isTrue();
            });
  }
}
