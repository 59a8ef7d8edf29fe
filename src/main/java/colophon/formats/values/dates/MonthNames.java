package colophon.formats.values.dates;

import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Words;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The names of the months: those of {@code months.properties}, and the JDK's in each further
 * language.
 */
final class MonthNames {

  /** The native build computes it, so the executable needs none of these locales. */
  private static final Map<String, Integer> NUMBERS = numbers();

  private MonthNames() {}

  /** Zero if the folded word names no month. */
  static int numberOf(String word) {
    return NUMBERS.getOrDefault(word, 0);
  }

  private static Map<String, Integer> numbers() {
    Map<String, Integer> numbers = new HashMap<>();
    for (Locale language : Vocabulary.languages()) {
      for (Month month : Month.values()) {
        for (TextStyle style :
            List.of(
                TextStyle.FULL,
                TextStyle.FULL_STANDALONE,
                TextStyle.SHORT,
                TextStyle.SHORT_STANDALONE)) {
          // A word that names different months in two languages names none.
          numbers.merge(
              Words.joined(month.getDisplayName(style, language)),
              month.getValue(),
              (one, other) -> one.equals(other) ? one : 0);
        }
      }
    }
    Vocabulary.keysByWord("months")
        .forEach((word, number) -> numbers.put(word, Integer.valueOf(number)));
    return numbers;
  }
}
