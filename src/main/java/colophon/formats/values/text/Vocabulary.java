package colophon.formats.values.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import colophon.platform.text.Words;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;

/** The tables in {@code import/}, each of which gives a list of words for each of its keys. */
public final class Vocabulary {
  private static final Map<String, List<String>> WORDS = table("words");

  private Vocabulary() {}

  public static Map<String, List<String>> table(String name) {
    Properties properties = new Properties();
    String file = "/import/" + name + ".properties";
    try (Reader text =
        new InputStreamReader(requireNonNull(Vocabulary.class.getResourceAsStream(file)), UTF_8)) {
      properties.load(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, List<String>> table = new HashMap<>();
    for (String key : properties.stringPropertyNames()) {
      table.put(key, List.of(properties.getProperty(key).split(" *, *", -1)));
    }
    return table;
  }

  /** The other way round: from each word, as {@link Words#joined} spells it, to its key. */
  public static Map<String, String> keysByWord(String name) {
    Map<String, String> keys = new HashMap<>();
    table(name).forEach((key, words) -> words.forEach(word -> keys.put(Words.joined(word), key)));
    return keys;
  }

  /** One list of {@code words.properties}, as {@link Words#joined} spells it. */
  public static Set<String> words(String kind) {
    return requireNonNull(WORDS.get(kind)).stream()
        .map(Words::joined)
        .collect(Collectors.toUnmodifiableSet());
  }
}
