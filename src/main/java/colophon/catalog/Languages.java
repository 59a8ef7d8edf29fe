package colophon.catalog;

import colophon.text.Folding;
import colophon.text.InvalidValueException;
import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a language's code or name into its BCP 47 tag. */
public final class Languages {
  private static final int MAX_TAG_LENGTH = 35;

  /** ISO 639-2's bibliographic codes, which libraries use and the JDK does not know. */
  private static final String LIBRARY_CODES =
      "alb:sq arm:hy baq:eu bur:my chi:zh cze:cs dut:nl fre:fr geo:ka ger:de gre:el ice:is mac:mk"
          + " mao:mi may:ms per:fa rum:ro slo:sk tib:bo wel:cy";

  /** Languages of books that have no two-letter code. */
  private static final List<String> ALSO_NAMED =
      List.of("grc", "ang", "enm", "fro", "fil", "yue", "haw");

  private static final Map<String, String> BY_CODE = byCode();

  /** Loads much locale data, so it waits for the first language that is given by name. */
  private static final class Names {
    static final Map<String, String> TAGS = byName();
  }

  private Languages() {}

  /** "eng", "ger", "en_US", "English" and "Deutsch" give "en", "de", "en-US", "en" and "de". */
  public static String tag(String codeOrName) {
    String tag = fromCode(codeOrName.strip().replace('_', '-'));
    if (tag == null) {
      tag = Names.TAGS.get(Folding.fold(codeOrName));
    }
    if (tag == null) {
      throw new InvalidValueException(
          "must be a language's code or name, such as en, en-GB, ger or English");
    }
    return tag;
  }

  /** The part of a tag that names the language: "en" of "en-GB". */
  static String primary(String tag) {
    int end = tag.indexOf('-');
    return end < 0 ? tag : tag.substring(0, end);
  }

  private static @Nullable String fromCode(String code) {
    String given = primary(code).toLowerCase(Locale.ROOT);
    String language = BY_CODE.get(given);
    if (language == null
        && given.length() == 3
        && !new Locale(given).getDisplayLanguage(Locale.ENGLISH).equals(given)) {
      language = given;
    }
    if (language == null || code.length() > MAX_TAG_LENGTH) {
      return null;
    }
    try {
      return new Locale.Builder()
          .setLanguageTag(language + code.substring(primary(code).length()))
          .build()
          .toLanguageTag();
    } catch (IllformedLocaleException e) {
      return null;
    }
  }

  private static Map<String, String> byCode() {
    Map<String, String> tags = new HashMap<>();
    for (String code : Locale.getISOLanguages()) {
      Locale locale = new Locale(code);
      tags.put(code, locale.toLanguageTag());
      tags.put(locale.getISO3Language(), locale.toLanguageTag());
    }
    for (String pair : LIBRARY_CODES.split(" ", -1)) {
      tags.put(pair.substring(0, 3), pair.substring(4));
    }
    return tags;
  }

  private static Map<String, String> byName() {
    List<Locale> languages =
        Stream.concat(Stream.of(Locale.getISOLanguages()), ALSO_NAMED.stream())
            .map(Locale::forLanguageTag)
            .toList();
    Map<String, String> tags = new HashMap<>();
    for (Locale spokenIn :
        List.of(Locale.ENGLISH, Locale.FRENCH, Locale.GERMAN, new Locale("es"))) {
      languages.forEach(
          language ->
              tags.putIfAbsent(
                  Folding.fold(language.getDisplayLanguage(spokenIn)), language.toLanguageTag()));
    }
    languages.forEach(
        language ->
            tags.putIfAbsent(
                Folding.fold(language.getDisplayLanguage(language)), language.toLanguageTag()));
    return tags;
  }
}
