package colophon;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.catalog.books.Book;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

  private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");
  private static final int MAX_FILES_IN_A_PACKAGE = 20;

  /** The features that each feature may use. All may use the platform, which knows none of them. */
  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("platform", List.of()),
          Map.entry("page", List.of("catalog", "rest")),
          Map.entry("covers", List.of("accounts", "catalog", "formats", "history", "rest")),
          Map.entry("works", List.of("catalog", "reviews")),
          Map.entry("backups", List.of()),
          Map.entry("accounts", List.of()),
          Map.entry("catalog", List.of()),
          Map.entry("search", List.of("catalog")),
          Map.entry("reviews", List.of("accounts", "catalog")),
          Map.entry("history", List.of("accounts", "catalog")),
          Map.entry("stock", List.of("accounts", "catalog")),
          Map.entry("library", List.of("accounts", "catalog")),
          Map.entry("bulk", List.of("accounts", "catalog", "formats", "jobs", "search")),
          Map.entry(
              "loans", List.of("accounts", "catalog", "exporting", "formats", "rest", "stock")),
          Map.entry("lookup", List.of("catalog", "formats")),
          Map.entry("rest", List.of("catalog")),
          Map.entry(
              "exporting",
              List.of("accounts", "catalog", "library", "rest", "reviews", "stock", "works")),
          Map.entry(
              "formats", List.of("catalog", "exporting", "library", "reviews", "stock", "works")),
          Map.entry(
              "jobs",
              List.of(
                  "accounts",
                  "catalog",
                  "formats",
                  "history",
                  "library",
                  "reviews",
                  "stock",
                  "works")),
          Map.entry(
              "importing",
              List.of(
                  "accounts",
                  "catalog",
                  "exporting",
                  "formats",
                  "history",
                  "jobs",
                  "library",
                  "rest",
                  "reviews",
                  "stock",
                  "works")));

  @Test
  void aFeatureUsesOnlyThoseListedForIt() {
    MAY_USE.forEach(
        (feature, allowed) -> {
          String[] forbidden =
              MAY_USE.keySet().stream()
                  .filter(
                      other ->
                          !other.equals(feature)
                              && !other.equals("platform")
                              && !allowed.contains(other))
                  .map(other -> "colophon." + other + "..")
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage("colophon." + feature + "..")
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(forbidden)
              .check(MAIN);
        });
  }

  @Test
  void thereIsNoCycleAtAnyDepth() {
    // Each package by itself, which includes a package and its own children.
    slices().matching("colophon.(**)").should().beFreeOfCycles().check(MAIN);
    // And the children of each package, each with everything below it.
    for (String parent : parentPackages()) {
      slices().matching(parent + ".(*)..").should().beFreeOfCycles().check(MAIN);
    }
  }

  @Test
  void theImportStoreKnowsNoFormat() {
    noClasses()
        .that()
        .resideInAPackage("colophon.importing.store")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("colophon.formats.tables..", "colophon.formats.values..")
        .check(MAIN);
  }

  @Test
  void onlyTheStoreWritesBooks() throws IOException {
    Set<String> writing =
        Set.of(
            "startNextVersion",
            "persist",
            "persistAndFlush",
            "update",
            "delete",
            "deleteAll",
            "deleteById");
    noClasses()
        .that()
        .resideOutsideOfPackage("colophon.catalog.store")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "that writes a book",
                call ->
                    call.getTargetOwner().isEquivalentTo(Book.class)
                        && writing.contains(call.getName())))
        .check(MAIN);

    Pattern statement =
        Pattern.compile(
            "(?:insert into |update |delete from"
                + " |\\.into\\(\\s*\")(?:book|credit|book_search|search_word|Book)\\b");
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(file -> !file.getParent().endsWith("catalog/store"))
              .toList()) {
        assertThat(Files.readString(file)).as("%s", file).doesNotContainPattern(statement);
      }
    }
  }

  @Test
  void theFormatsUseNoDatabase() {
    noClasses()
        .that()
        .resideInAPackage("colophon.formats..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "colophon.platform.sql", "java.sql", "jakarta.persistence", "io.quarkus.hibernate..")
        .check(MAIN);
  }

  @Test
  void everyPackageIsSmallAndSaysWhatBelongsThere() {
    Map<String, Long> files =
        MAIN.stream()
            .filter(JavaClass::isTopLevelClass)
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));

    assertThat(files)
        .allSatisfy(
            (name, count) -> {
              assertThat(MAY_USE).containsKey(name.split("\\.", -1)[1]);
              assertThat(MAIN.contain(name + ".package-info"))
                  .as("package-info.java of " + name)
                  .isTrue();
              assertThat(count).as("files in " + name).isLessThanOrEqualTo(MAX_FILES_IN_A_PACKAGE);
            });
  }

  private static Set<String> parentPackages() {
    Set<String> parents = new TreeSet<>();
    for (JavaClass type : MAIN) {
      String name = type.getPackageName();
      for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
        parents.add(name.substring(0, dot));
      }
    }
    return parents;
  }
}
