package colophon.formats.values.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import colophon.platform.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The tables in {@code import/}, each of which gives a list of words for each of its keys. A file
 * in {@code import/vocabulary/} adds the words of one language to any of them.
 */
public final class Vocabulary {

  private static final Map<Locale, Map<String, List<String>>> LANGUAGES = readLanguages();
  private static final Map<String, List<String>> WORDS = table("words");

  private Vocabulary() {}

  /** The languages that have a file of their own. */
  public static Set<Locale> languages() {
    return LANGUAGES.keySet();
  }

  public static Map<String, List<String>> table(String name) {
    Map<String, List<String>> table = read(name).orElseThrow();
    String prefix = name + ".";
    for (Map<String, List<String>> language : LANGUAGES.values()) {
      language.forEach(
          (key, words) -> {
            if (key.startsWith(prefix)) {
              table.merge(
                  key.substring(prefix.length()),
                  words,
                  (known, more) -> Stream.concat(known.stream(), more.stream()).toList());
            }
          });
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

  /** Resources cannot be listed, so it asks for a file under the code of each language. */
  private static Map<Locale, Map<String, List<String>>> readLanguages() {
    Map<Locale, Map<String, List<String>>> languages = new LinkedHashMap<>();
    for (String code : Locale.getISOLanguages()) {
      read("vocabulary/" + code)
          .ifPresent(words -> languages.put(Locale.forLanguageTag(code), words));
    }
    return languages;
  }

  private static Optional<Map<String, List<String>>> read(String name) {
    InputStream file = Vocabulary.class.getResourceAsStream("/import/" + name + ".properties");
    if (file == null) {
      return Optional.empty();
    }
    Properties properties = new Properties();
    try (Reader text = new InputStreamReader(file, UTF_8)) {
      properties.load(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, List<String>> table = new HashMap<>();
    for (String key : properties.stringPropertyNames()) {
      table.put(key, List.of(properties.getProperty(key).split(" *, *", -1)));
    }
    return Optional.of(table);
  }
}
