package colophon.formats.tables.columns.meanings;

import static java.util.Objects.requireNonNull;

import colophon.formats.drafts.ImportField;
import colophon.formats.tables.shops.NamedValues;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a file's headers show about where it comes from, by {@code import/sources.properties}. */
final class KnownSource {
  private static final Map<String, List<String>> RULES = Vocabulary.table("sources");
  private static final Set<String> PERSONAL_WORDS = Vocabulary.words("header-personal");

  private final Map<String, Optional<ImportField>> fields = new HashMap<>();
  private final Set<String> withheld = new HashSet<>();
  private final Set<String> habits = new HashSet<>();

  KnownSource(List<String> headers) {
    Set<String> present = headers.stream().map(Words::joined).collect(Collectors.toSet());
    RULES.forEach(
        (key, values) -> {
          int dot = key.indexOf('.');
          List<String> signs = requireNonNull(RULES.get(key.substring(0, dot) + ".when"));
          if (signs.stream().anyMatch(sign -> isShown(sign, present))) {
            values.forEach(value -> apply(key.substring(dot + 1), value));
          }
        });
  }

  Optional<Meaning> meaningOf(String header) {
    Optional<ImportField> special = fields.get(Words.joined(header));
    return special == null
        ? Headers.meaningOf(header)
        : special.map(field -> new Meaning(field, 0, false));
  }

  /** Whether the source itself says that the column holds a field of the book. */
  boolean assignsField(Sample column) {
    return fields.getOrDefault(Words.joined(column.header()), Optional.empty()).isPresent();
  }

  Set<String> habits() {
    return habits;
  }

  /** Whether the source settles what the column is, so that nothing is to be guessed about it. */
  boolean knows(Sample column) {
    return fields.containsKey(Words.joined(column.header())) || withholds(column);
  }

  /** Whether the column is about a reader and not about the book, or only repeats another. */
  boolean withholds(Sample column) {
    if (withheld.contains(Words.joined(column.header())) || NamedValues.isPart(column.header())) {
      return true;
    }
    return habits.contains("personal")
        && meaningOf(column.header())
            .map(meaning -> meaning.field().isOpinion())
            .orElseGet(() -> looksPersonal(column));
  }

  static boolean looksPersonal(Sample column) {
    return column.headerHas(PERSONAL_WORDS);
  }

  private static boolean isShown(String sign, Set<String> headers) {
    return Stream.of(sign.split("\\+", -1)).map(Words::joined).allMatch(headers::contains);
  }

  private void apply(String rule, String value) {
    switch (rule) {
      case "when" -> {}
      case "habits" -> habits.add(value);
      case "ignore" -> fields.put(Words.joined(value), Optional.empty());
      case "withhold" -> withheld.add(Words.joined(value));
      default -> fields.put(Words.joined(value), Optional.of(ImportField.valueOf(rule)));
    }
  }
}
