package colophon.importing.edits;

import static colophon.testing.Imports.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens and saves editable exports in a real spreadsheet program. */
@Slow
class LibreOfficeIT {

  private static final List<String> FRAGILE =
      List.of(
          "1984",
          "1/2",
          "007",
          "1.5",
          "1,50",
          "3:10",
          "1e5",
          "50%",
          "True",
          "11/22/63",
          "May 5",
          "=1+1",
          "-5",
          "'Tis",
          "12345678901234567",
          "Мы");

  /**
   * Separator, quote, UTF-8, first line, column types, language, and that quoted cells are read as
   * numbers and dates too.
   */
  private static final String CSV = "%d,34,76,1,,%d,false,true";

  @Test
  void whatItDoesToUntouchedCellsIsNoEdit(@TempDir Path folder) throws Exception {
    boolean isInstalled =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, "soffice")));
    assumeTrue(isInstalled || "true".equals(System.getenv("CI")), "LibreOffice is not on the PATH");
    try (PackagedServer server = PackagedServer.start(folder, Map.of())) {
      Client editor = Client.at(server.url()).login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
      for (String text : FRAGILE) {
        editor.get(
            """
            mutation($text: String!, $date: String) { addBook(input: {title: $text, author: $text, genres: [$text], volume: $text, published: $date,
              series: {name: "S", position: $text}, description: "Two\\nlines", stock: 0, priceCents: 1000}) { __typename } }
            """,
            "text",
            text,
            "date",
            List.of("1983", "1983-04", "1983-04-05", "-0720").get(FRAGILE.indexOf(text) % 4));
      }
      Files.writeString(
          folder.resolve("books.csv"),
          editor
              .fetch("/api/export?editable=true")
              .asString()
              .replaceFirst("\"1984\"", "\"Edited\""));
      Files.write(
          folder.resolve("books.xlsx"),
          editor.fetch("/api/export?editable=true&format=xlsx").asByteArray());

      for (Map.Entry<String, Integer> locale : Map.of("en_US", 1033, "de_DE", 1031).entrySet()) {
        String reading =
            "--infilter=Text - txt - csv (StarCalc):" + CSV.formatted((int) ',', locale.getValue());
        String asCsv =
            "csv:Text - txt - csv (StarCalc):"
                + CSV.formatted((int) (locale.getValue() == 1031 ? ';' : ','), locale.getValue())
                + ",true";
        for (List<String> saving :
            List.of(
                List.of(asCsv, reading, "books.csv"),
                List.of("xlsx", reading, "books.csv"),
                List.of("xlsx", "books.xlsx"))) {
          JsonNode job =
              new Imports(editor)
                  .run(
                      BodyPublishers.ofFile(saved(folder, locale.getKey(), saving)), "dryRun=true");

          assertThat(problems(job)).as("%s %s", locale, saving).isEmpty();
          assertThat(new Imports(editor).changes(job).findValuesAsText("after"))
              .as("%s %s", locale, saving)
              .isEqualTo(saving.contains("books.csv") ? List.of("Edited") : List.of());
          assertThat(job.get("rows").asInt()).isEqualTo(FRAGILE.size());
        }
      }
    }
  }

  private static Path saved(Path folder, String locale, List<String> arguments) throws Exception {
    Path output = Files.createTempDirectory(folder, locale);
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve(locale).toUri(),
                "--headless",
                "--convert-to",
                arguments.get(0),
                "--outdir",
                output.toString()));
    command.addAll(arguments.subList(1, arguments.size()));
    ProcessBuilder office =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("office.log").toFile());
    office.environment().put("LC_ALL", locale + ".UTF-8");
    assertThat(office.start().waitFor(2, TimeUnit.MINUTES)).isTrue();
    return output.resolve("books." + arguments.get(0).split(":", -1)[0]);
  }
}
