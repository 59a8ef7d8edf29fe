package colophon.formats.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.formats.drafts.ImportOptions;
import colophon.formats.drafts.Purpose;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
  @ParameterizedTest
  @CsvSource({
    "windows-1252, L’Étranger à 7 €",
    "windows-1252, Jo Nesbø; Molière; García Márquez; Brontë",
    "windows-1252, Café",
    "windows-1252, Größe; £5; ¿Quién?; 1ª edición; così",
    "x-MacRoman, Les Misérables; García Márquez; Günter Grass",
    "IBM850, Les Misérables; García Márquez; Günter Grass",
    "windows-1250, Stanisław Lem; Książka; Czesław Miłosz",
    "windows-1250, Karel Čapek; Příliš hlučná samota; Věra",
    "windows-1251, Война и мир; Лев Толстой; Преступление и наказание",
    "KOI8-R, Война и мир; Лев Толстой; Преступление и наказание",
    "Shift_JIS, 吾輩は猫である 夏目漱石 ノルウェイの森 こころ 雪国 銀河鉄道の夜"
  })
  void guessesTheCodePageAndSaysSo(String name, String title) {
    Read read = Read.of(("title,author\nA,B\n" + title + ",C\n").getBytes(Charset.forName(name)));

    assertThat(read.lines()).containsExactly("2: A|B", "3: " + title + "|C");
    assertThat(read.notes())
        .singleElement()
        .asString()
        .startsWith("3: ")
        .contains(name, "encoding option");
  }

  @Test
  void takesTheStatedEncoding() {
    Charset turkish = Charset.forName("windows-1254");
    ImportOptions options =
        new ImportOptions(
            false,
            null,
            null,
            turkish,
            null,
            null,
            null,
            Map.of(),
            false,
            null,
            true,
            Purpose.USUAL);

    Read read = Read.of("title\nKırmızı".getBytes(turkish), options);

    assertThat(read.lines()).containsExactly("2: Kırmızı");
    assertThat(read.notes()).isEmpty();
  }

  @Test
  void staysUtf8DespiteStrayBytes() {
    String valid = new String("años después".getBytes(UTF_8), ISO_8859_1);

    Read read = Read.of(("title\n" + valid + "\nCafé\ncutÃ\n").getBytes(ISO_8859_1));

    assertThat(read.lines()).containsExactly("2: años después", "3: Café", "4: cut");
    assertThat(read.notes()).singleElement().asString().startsWith("3: The file is UTF-8");
  }
}
