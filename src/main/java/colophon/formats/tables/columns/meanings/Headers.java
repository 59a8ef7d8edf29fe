package colophon.formats.tables.columns.meanings;

import colophon.formats.drafts.ImportField;
import colophon.formats.values.amounts.Currencies;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds what a header means in the table of synonyms. */
public final class Headers {
  private static final int MAX_LENGTH = 100;

  /** In the plural these are counts: "Ratings", "Reviews", "Volumes". */
  private static final Set<ImportField> NEVER_PLURAL =
      Set.of(ImportField.RATING, ImportField.REVIEW, ImportField.VOLUME);

  private static final List<String> PLURAL_ENDINGS = List.of("s", "es", "n", "en");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[（]([^()\\[\\]（）]*)[)\\]）]");
  private static final Set<String> FILLERS = Vocabulary.words("header-filler");
  private static final Set<String> QUALIFIERS = Vocabulary.words("header-qualifier");
  private static final Map<String, Meaning> BY_SPELLING = new HashMap<>();
  private static final Map<String, Meaning> BY_SORTED_WORDS = new HashMap<>();

  static {
    Map<String, List<String>> table = Vocabulary.table("headers");
    for (ImportField field : ImportField.values()) {
      List<String> synonyms = table.getOrDefault(field.name(), List.of());
      for (int rank = 0; rank < synonyms.size(); rank++) {
        String synonym = synonyms.get(rank);
        Meaning meaning = new Meaning(field, rank, synonym.startsWith("~"));
        Meaning earlier = BY_SPELLING.putIfAbsent(Words.joined(synonym), meaning);
        if (earlier != null && earlier.field() != field) {
          throw new IllegalStateException("The header " + synonym + " is listed for two fields");
        }
        BY_SORTED_WORDS.putIfAbsent(sortedWords(synonym), meaning);
      }
    }
  }

  private Headers() {}

  public static String tidy(String cell) {
    return Text.collapseSpaces(Text.truncate(cell.strip(), MAX_LENGTH));
  }

  public static Optional<Meaning> meaningOf(String header) {
    return listed(header).or(() -> variant(header).or(() -> plural(header)).map(Meaning::demoted));
  }

  private static Optional<Meaning> plural(String header) {
    String word = Words.joined(header);
    return PLURAL_ENDINGS.stream()
        .filter(ending -> word.endsWith(ending) && word.length() > ending.length() + 3)
        .map(ending -> word.substring(0, word.length() - ending.length()))
        .flatMap(singular -> Optional.ofNullable(BY_SPELLING.get(singular)).stream())
        .filter(meaning -> !meaning.vague() && !NEVER_PLURAL.contains(meaning.field()))
        .findFirst();
  }

  private static Optional<Meaning> listed(String header) {
    // "Series #" is a number, though its letters are those of "Series".
    String spelled = header.replace("#", " number ");
    return Optional.ofNullable(BY_SPELLING.get(Words.joined(spelled)))
        .or(() -> Optional.ofNullable(BY_SPELLING.get(Words.joined(header))))
        .or(() -> Optional.ofNullable(BY_SORTED_WORDS.get(sortedWords(header))));
  }

  /** A synonym with a unit, a currency or a filler. */
  private static Optional<Meaning> variant(String header) {
    if (BRACKETS
        .matcher(header)
        .results()
        .anyMatch(note -> Words.of(note.group(1)).stream().anyMatch(QUALIFIERS::contains))) {
      return Optional.empty();
    }
    String bare = BRACKETS.matcher(header).replaceAll(" ");
    String sign = Currencies.signInHeader(bare);
    return withoutFiller(bare)
        .or(
            () ->
                sign == null
                    ? Optional.empty()
                    : withoutFiller(bare.replace(sign, " "))
                        .filter(
                            meaning ->
                                meaning.field() == ImportField.PRICE
                                    || meaning.field() == ImportField.COST));
  }

  private static Optional<Meaning> withoutFiller(String header) {
    List<String> words = Words.of(header);
    Optional<Meaning> meaning = listed(header);
    for (int cut = 1; cut < words.size() && meaning.isEmpty(); cut++) {
      String start = String.join("", words.subList(0, cut));
      String end = String.join("", words.subList(cut, words.size()));
      if (FILLERS.contains(start) || FILLERS.contains(end)) {
        String rest = FILLERS.contains(start) ? end : start;
        meaning = listed(rest).or(() -> plural(rest));
      }
    }
    return meaning;
  }

  private static String sortedWords(String header) {
    return Words.of(header).stream().sorted().collect(Collectors.joining(" "));
  }
}
