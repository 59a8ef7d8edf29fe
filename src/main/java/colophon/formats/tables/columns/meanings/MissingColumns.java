package colophon.formats.tables.columns.meanings;

import colophon.formats.drafts.DraftSource;
import colophon.formats.drafts.ImportField;
import colophon.formats.files.ImportProblem;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Words;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Points to the unused column that most likely holds a missing title or missing authors. A file
 * without any unused text, such as a list of ISBNs and prices, has nothing to point to.
 */
record MissingColumns(List<Meaning> found, List<Sample> unused, Set<String> habits) {
  private static final Set<ImportField> TITLES = EnumSet.of(ImportField.TITLE);
  private static final Set<ImportField> NAMES =
      EnumSet.of(ImportField.AUTHORS, ImportField.AUTHOR_FIRST_NAME, ImportField.AUTHOR_LAST_NAME);
  private static final Set<String> COMPANY_WORDS = Vocabulary.words("company");

  /** A longer cell shows that the file is prose, and no table. */
  private static final int MAX_WORDS_IN_HEADER = 12;

  private static final int LONG_TITLE = 200;
  private static final Pattern CODE = Pattern.compile("(?=.*[0-9])\\p{Graph}+");
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
  private static final Pattern NAME =
      Pattern.compile("\\p{Lu}[\\p{L}.'’-]*,?(?: [\\p{L}.'’&;,-]+){0,8} \\p{Lu}[\\p{L}.'’-]*");

  /**
   * The column to read as the title, if no header names one. A table with identifiers may be a
   * price list with remarks, so there it takes a further sign that the table describes books.
   */
  Optional<Sample> guessedTitle() {
    List<Sample> texts = unused.stream().filter(MissingColumns::holdsText).toList();
    if (has(TITLES)
        || unused.stream()
            .anyMatch(column -> Words.of(column.header()).size() > MAX_WORDS_IN_HEADER)) {
      return Optional.empty();
    }
    Predicate<Sample> hasSign =
        column ->
            !has(ColumnChoice.IDENTIFYING)
                || has(NAMES)
                || (texts.size() > 1 && holdsDifferentPhrases(column));
    return texts.stream()
        .filter(column -> mentions(column, ImportField.TITLE))
        .findFirst()
        .or(
            () ->
                likeliest(ImportField.TITLE, texts)
                    .filter(hasSign.and(MissingColumns::mayHoldTitles)));
  }

  private static boolean holdsDifferentPhrases(Sample column) {
    return Set.copyOf(column.values()).size() * 2 > column.values().size()
        && column.share(cell -> Words.of(cell).size() > 1) >= 0.5;
  }

  /** Codes have digits and no space, and descriptions are long. */
  private static boolean mayHoldTitles(Sample column) {
    return column.share(cell -> cell.length() > LONG_TITLE || CODE.matcher(cell).matches()) < 0.5;
  }

  Optional<ImportProblem> problem(int line) {
    return problem(line, ImportField.TITLE, TITLES)
        .or(() -> has(TITLES) ? problem(line, ImportField.AUTHORS, NAMES) : Optional.empty());
  }

  private Optional<ImportProblem> problem(int line, ImportField field, Set<ImportField> givers) {
    if (found.stream().anyMatch(meaning -> givers.contains(meaning.field()) && !meaning.vague())) {
      return Optional.empty();
    }
    String name = field.name().toLowerCase(Locale.ROOT);
    List<Sample> texts = unused.stream().filter(MissingColumns::holdsText).toList();
    Optional<Sample> byHeader = texts.stream().filter(c -> mentions(c, field)).findFirst();
    if (has(givers)) {
      String start = "This column was not read as the " + name + ", but may hold ";
      return byHeader.map(c -> advice(line, c, start + pronoun(field) + ".", name));
    }
    String start =
        field == ImportField.TITLE
            ? DraftSource.NO_TITLE_COLUMN
            : "No column for the " + name + " was found.";
    return byHeader.or(() -> likeliest(field, texts)).map(c -> advice(line, c, start, name));
  }

  private Optional<Sample> likeliest(ImportField field, List<Sample> texts) {
    if (field == ImportField.TITLE) {
      return texts.stream()
          .max(
              Comparator.comparing(MissingColumns::mayHoldTitles)
                  .thenComparingInt(c -> Set.copyOf(c.values()).size()));
    }
    // A shop's export has many columns of text, and usually none for authors.
    return texts.stream()
        .filter(c -> c.isMostly(cell -> !Character.isDigit(cell.charAt(0))))
        .filter(c -> !habits.contains("products") || c.isMostly(MissingColumns::isName))
        .max(Comparator.comparingDouble(c -> c.share(MissingColumns::isName)));
  }

  private boolean has(Set<ImportField> fields) {
    return found.stream().map(Meaning::field).anyMatch(fields::contains);
  }

  private static String pronoun(ImportField field) {
    return field == ImportField.TITLE ? "it" : "them";
  }

  private static ImportProblem advice(int line, Sample column, String start, String field) {
    boolean named = !column.header().isEmpty();
    String key = named ? column.header() : Integer.toString(column.index() + 1);
    String message =
        "%s To read the column \"%s\" as the %s, import again with column=%s:%s."
            .formatted(start, key, field, key, field);
    return new ImportProblem(line, named ? key : null, message, false);
  }

  /** A listed header, such as "Original title", was passed over for a reason. */
  private static boolean mentions(Sample column, ImportField field) {
    return Headers.meaningOf(column.header()).isEmpty()
        && Words.of(column.header()).stream()
            .flatMap(word -> Headers.meaningOf(word).stream())
            .anyMatch(meaning -> meaning.field() == field && !meaning.vague());
  }

  private static boolean holdsText(Sample column) {
    return column.isMostly(cell -> WORD.matcher(cell).find() && !ValueGuesses.isAddress(cell))
        && !ValueChecks.isYesOrNo(column);
  }

  private static boolean isName(String cell) {
    return NAME.matcher(cell).matches()
        && Words.of(cell).stream().noneMatch(COMPANY_WORDS::contains);
  }
}
