package colophon.formats.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.UnreadableFileException;
import colophon.formats.files.Upload;
import colophon.formats.tables.rows.Table;
import colophon.formats.tables.rows.TableLimits;
import colophon.testing.Packed;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
  @ParameterizedTest
  @CsvSource({
    "\u00D0\u00CF\u0011\u00E0, xls",
    "%PDF-1.7, PDF",
    "\u0089PNG, image",
    "SQLite format 3, SQLite",
    "00714cam a2200205 a 4500, MARC",
    "=LDR  00714cam, mrk",
    "{\\rtf1, RTF",
    "<!DOCTYPE html>, HTML",
    "<?xml version, XML",
    "a\1\2\3\4b, binary",
    "PK\3\4 and no more, damaged",
    "[], no books"
  })
  void saysWhatAFileSeemsToBe(String start, String name) {
    assertRefused(start.getBytes(ISO_8859_1), name);
  }

  @Test
  void tellsArchivesApart() throws IOException {
    assertRefused(Read.zip(Map.of("content.xml", "<a><body><text/></body></a>")), "no spreadsheet");
    assertRefused(
        Read.zip(Map.of("content.xml", "", "META-INF/manifest.xml", "<encryption-data/>")),
        "password");
    assertRefused(Read.zip(Map.of("books.csv", "title", "more.csv", "title")), "Unpack it");
    assertRefused(Arrays.copyOf(Packed.gzip("title\nEmma".getBytes(UTF_8)), 15), "cut short");
  }

  @Test
  void refusesTooManyColumns() {
    assertRefused("title,".repeat(501).getBytes(UTF_8), "over 500 columns");
    assertRefused(
        IntStream.range(0, 501)
            .mapToObj("{\"k%d\": 1}\n"::formatted)
            .collect(Collectors.joining())
            .getBytes(UTF_8),
        "over 500 columns");
  }

  @Test
  void refusesTooManyRows() throws IOException {
    byte[] file = ("title\n" + "a\n".repeat(TableLimits.ROWS + 1)).getBytes(UTF_8);
    try (Upload upload = Upload.of(new ByteArrayInputStream(file))) {
      Table table = Read.table(upload, ImportOptions.NONE);

      assertThatThrownBy(() -> table.rows().forEach(row -> {}))
          .hasMessageContaining("over 5000000 rows");
    }
  }

  @Test
  void appliesTheSizeLimitToUnpackedContent() throws IOException {
    for (byte[] bomb :
        List.of(
            Packed.gzip(new byte[2 << 20]),
            Read.zip(XlsxTest.parts("<row/>".repeat(400_000), false)))) {
      try (Upload upload = Upload.of(new ByteArrayInputStream(bomb), 1 << 20)) {
        assertThatThrownBy(() -> Read.table(upload, ImportOptions.NONE))
            .hasMessageStartingWith("Unpacked, the file has over 1 MiB");
      }
    }
  }

  private static void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> Read.of(file))
        .isInstanceOf(UnreadableFileException.class)
        .hasMessageContaining(cause);
  }
}
