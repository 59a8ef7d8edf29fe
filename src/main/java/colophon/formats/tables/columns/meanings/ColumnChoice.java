package colophon.formats.tables.columns.meanings;

import colophon.formats.drafts.DraftSource;
import colophon.formats.drafts.ImportColumn;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.ImportProblem;
import colophon.formats.tables.rows.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what each column holds: by the caller's options, else by the file's source, else by the
 * header, else by the values of the first rows.
 */
public final class ColumnChoice {
  /** A column by its index. One that holds SKUs which are ISBNs is chosen for both. */
  public record Chosen(int index, Meaning meaning) {}

  /** A table needs one of these, by which a row finds or adds its book. */
  public static final Set<ImportField> IDENTIFYING =
      Set.of(
          ImportField.TITLE,
          ImportField.ISBN,
          ImportField.IDENTIFIERS,
          ImportField.SKU,
          ImportField.ASIN,
          ImportField.GOODREADS_ID,
          ImportField.OPEN_LIBRARY_ID);

  private final List<Sample> columns;
  private final Map<Integer, Optional<ImportField>> overrides;
  private final KnownSource source;
  private final boolean readsLibrary;
  private final boolean keepsNonBooks;
  private final boolean hasHeader;
  private final @Nullable Sample guessedTitle;
  private final List<Chosen> chosen = new ArrayList<>();

  public ColumnChoice(List<String> headers, List<Row> firstRows, ImportOptions options) {
    columns =
        IntStream.range(0, headers.size())
            .mapToObj(index -> Sample.of(index, headers.get(index), firstRows))
            .toList();
    overrides = Overrides.of(headers, options);
    source = new KnownSource(headers);
    readsLibrary = options.libraryOwnerId() != null;
    keepsNonBooks = options.purpose().keepsNonBooks();
    hasHeader = options.hasHeader();
    columns.forEach(this::choose);
    if (!readsLibrary) {
      chosen.removeIf(column -> column.meaning.field().isPrivate());
    }
    if (options.reviewerId() == null) {
      chosen.removeIf(column -> column.meaning.field().isOpinion());
    }
    chosen.sort(
        Comparator.comparing(
            Chosen::meaning, Comparator.comparing(Meaning::vague).thenComparingInt(Meaning::rank)));
    Set<ImportField> taken = EnumSet.noneOf(ImportField.class);
    chosen.removeIf(column -> isDisplaced(column, taken));
    guessedTitle = missingColumns().guessedTitle().orElse(null);
    if (guessedTitle != null) {
      add(guessedTitle, Meaning.guessedFromValues(ImportField.TITLE));
    }
  }

  /** Whether a cell could be a header, by the caller's options or the list of headers. */
  public static boolean isKnownHeader(String header, ImportOptions options) {
    return Overrides.names(header, options) || Headers.meaningOf(header).isPresent();
  }

  /** The best column of each field comes first. */
  public List<Chosen> chosen() {
    return chosen;
  }

  public boolean readsLibrary() {
    return readsLibrary;
  }

  public boolean keepsNonBooks() {
    return keepsNonBooks;
  }

  public Set<String> habits() {
    return source.habits();
  }

  /** Whether {@code otherColumns=keep} may store those of the column's values that go unused. */
  public boolean mayBeKept(int index) {
    return overrides.containsKey(index)
        ? overrides
            .getOrDefault(index, Optional.empty())
            .filter(field -> !field.isPrivate())
            .isPresent()
        : !source.withholds(columns.get(index))
            && !(readsLibrary && isAboutTheReader(columns.get(index)));
  }

  /** Whether the file is one reader's record of their reading. */
  public boolean isPersonal() {
    return habits().contains("personal")
        || columns.stream().map(Sample::header).anyMatch(LibraryHeaders::showsAReader);
  }

  /**
   * The first value of a column that no field uses. Null if the column may be a reader's private
   * one.
   */
  public @Nullable String sampleOfUnused(int index) {
    Sample column = columns.get(index);
    boolean mayBePrivate =
        source.withholds(column)
            || overrides
                .getOrDefault(index, Optional.empty())
                .filter(ImportField::isPrivate)
                .isPresent()
            || ((readsLibrary || isPersonal()) && isAboutTheReader(column));
    return mayBePrivate || column.values().isEmpty()
        ? null
        : ImportColumn.sampleOf(column.values().get(0));
  }

  private static boolean isAboutTheReader(Sample column) {
    return LibraryHeaders.meaningOf(column.header()).isPresent()
        || KnownSource.looksPersonal(column);
  }

  /** Says that the title or the authors were not found, if another column may hold them. */
  public Optional<ImportProblem> missingColumn(int headerLine) {
    return missingColumns().problem(headerLine);
  }

  /** Says which column was read as the title, if no header named it. */
  public Optional<ImportProblem> guessedColumn(int headerLine) {
    if (guessedTitle == null) {
      return Optional.empty();
    }
    String name =
        guessedTitle.header().isEmpty()
            ? Integer.toString(guessedTitle.index() + 1)
            : guessedTitle.header();
    boolean mayLackHeader =
        hasHeader
            && columns.stream().allMatch(column -> Headers.meaningOf(column.header()).isEmpty());
    String message =
        "%s The column \"%s\" was read as the title of new books. If another one holds it, import again with column=Header:title.%s"
            .formatted(
                DraftSource.GUESSED_TITLE,
                name,
                mayLackHeader ? " If the first row is already a book, add header=none." : "");
    return Optional.of(new ImportProblem(headerLine, name, message, false));
  }

  private MissingColumns missingColumns() {
    List<Sample> unused =
        columns.stream()
            .filter(column -> chosen.stream().noneMatch(used -> used.index == column.index()))
            .filter(column -> !overrides.containsKey(column.index()) && !source.knows(column))
            .toList();
    return new MissingColumns(chosen.stream().map(Chosen::meaning).toList(), unused, habits());
  }

  private void choose(Sample column) {
    Optional<ImportField> override = overrides.get(column.index());
    if (override != null) {
      override.ifPresent(field -> add(column, Meaning.givenByCaller(field)));
      return;
    }
    Optional<Meaning> ofLibrary = LibraryHeaders.meaningOf(column.header());
    if (readsLibrary && ofLibrary.isPresent() && !source.assignsField(column)) {
      add(column, ofLibrary.get());
      return;
    }
    Meaning listed =
        source.meaningOf(column.header()).filter(m -> ValueChecks.fit(m, column)).orElse(null);
    if (!source.knows(column) && ValueGuesses.holdsPublishers(column)) {
      add(column, Meaning.guessedFromValues(ImportField.PUBLISHER));
    } else if (listed != null) {
      addListed(column, listed);
    } else if (ValueGuesses.isQualifiedIsbn(column)) {
      add(column, new Meaning(ImportField.ISBN, 0, false).demoted());
    } else if (!source.knows(column)) {
      ValueGuesses.of(column).ifPresent(field -> add(column, Meaning.guessedFromValues(field)));
    }
  }

  private void addListed(Sample column, Meaning listed) {
    ImportField field = listed.field();
    if (field == ImportField.EDITION) {
      ImportField actual =
          ValueGuesses.ofEdition(column, habits().contains("edition-may-be-publisher"));
      if (actual != field && !hasHeaderFor(actual)) {
        add(column, Meaning.guessedFromValues(actual));
        return;
      }
    }
    add(column, listed);
    if ((field == ImportField.SKU || field == ImportField.ASIN)
        && ValueGuesses.holdsIsbns(column)) {
      add(column, Meaning.guessedFromValues(ImportField.ISBN));
    }
  }

  /** Shops export their barcode column even when it is empty and the SKUs are the ISBNs. */
  private boolean isDisplaced(Chosen column, Set<ImportField> taken) {
    ImportField field = column.meaning.field();
    boolean displaced = column.meaning.vague() && taken.contains(field);
    if (field != ImportField.ISBN || !columns.get(column.index).values().isEmpty()) {
      taken.add(field);
    }
    return displaced;
  }

  private boolean hasHeaderFor(ImportField field) {
    return columns.stream()
        .flatMap(column -> source.meaningOf(column.header()).stream())
        .anyMatch(meaning -> meaning.field() == field);
  }

  private void add(Sample column, Meaning meaning) {
    chosen.add(new Chosen(column.index(), meaning));
  }
}
