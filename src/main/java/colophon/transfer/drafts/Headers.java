package colophon.transfer.drafts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import colophon.text.Words;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/** The table of header synonyms. */
final class Headers {
  /** Of several columns for one field, the one with the lowest rank is asked first. */
  record Meaning(Field field, int rank) {}

  private static final String TABLE = "/import/headers.properties";
  private static final Map<String, Meaning> MEANINGS = load();

  private Headers() {}

  static Optional<Meaning> meaningOf(String header) {
    return Optional.ofNullable(MEANINGS.get(Words.joined(header)));
  }

  private static Map<String, Meaning> load() {
    Properties table = new Properties();
    try (Reader text =
        new InputStreamReader(requireNonNull(Headers.class.getResourceAsStream(TABLE)), UTF_8)) {
      table.load(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, Meaning> meanings = new HashMap<>();
    for (Field field : Field.values()) {
      String[] synonyms = requireNonNull(table.getProperty(field.name())).split(",", -1);
      for (int rank = 0; rank < synonyms.length; rank++) {
        if (meanings.put(Words.joined(synonyms[rank]), new Meaning(field, rank)) != null) {
          throw new IllegalStateException(TABLE + " lists" + synonyms[rank] + " twice");
        }
      }
    }
    return meanings;
  }
}
