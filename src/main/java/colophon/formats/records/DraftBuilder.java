package colophon.formats.records;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.authors.CreditRole;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookValues;
import colophon.catalog.values.Attribute;
import colophon.catalog.values.BookFormat;
import colophon.catalog.values.BookRules;
import colophon.catalog.values.Identifier;
import colophon.catalog.values.Isbn;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.BookDraft.Credited;
import colophon.formats.drafts.CopyDraft;
import colophon.formats.drafts.DraftOrigin;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.ImportProblem;
import colophon.platform.text.Folding;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects what one record says. Each value is checked, and a bad one becomes a problem line. A
 * location is the element or field that a value came from, such as "TitleText" or "245".
 */
public final class DraftBuilder {

  private static final int MAX_QUOTED_LENGTH = 60;

  private final int number;
  private final BookValues values = new BookValues();
  private final Map<String, Credited> credits = new LinkedHashMap<>();
  private final List<ImportProblem> problems = new ArrayList<>();
  private final Map<ImportField, String> locations = new EnumMap<>(ImportField.class);
  private final Set<String> reportedOnce = new HashSet<>();
  private final List<CopyDraft> copies = new ArrayList<>();
  private String id = "";
  private String content = "";
  private boolean mayShareIsbn;
  private @Nullable BigDecimal price;

  DraftBuilder(int number) {
    this.number = number;
  }

  /** Sets the record's own identifier, which every problem line names. */
  public void identify(String recordId) {
    id = Text.truncate(Text.collapseSpaces(recordId), MAX_QUOTED_LENGTH);
  }

  /** Sets the whole record as text, by which a second record about the book is compared with it. */
  public void setContent(String wholeRecord) {
    content = wholeRecord;
  }

  public void reportUnknownEntities(XmlRecords.Chunk chunk) {
    chunk
        .unknownEntities()
        .forEach(
            name ->
                report(
                    null,
                    "The entity &"
                        + name
                        + "; is not a standard character, so it was not expanded."));
  }

  /** For formats in which different books carry one ISBN, such as the volumes of a set. */
  public void allowSharedIsbn() {
    mayShareIsbn = true;
  }

  public boolean has(BookField<?> field) {
    return values.has(field);
  }

  public <T> @Nullable T get(BookField<T> field) {
    return values.get(field);
  }

  /** Rejects the record, unless the import keeps such things. Then it gets the format OTHER. */
  public void noteNoBook(String location, String kind, ImportOptions options) {
    if (!options.purpose().keepsNonBooks()) {
      throw new BadRecordException(
          "It describes " + kind + ", not a book. To import such records too, add nonBooks=keep.");
    }
    set(BookFields.FORMAT, location, BookFormat.OTHER.name());
  }

  /** Sets a field, unless the text is empty or the field already has a value. */
  public <T> void set(BookField<T> field, String location, String text) {
    if (!text.isBlank() && !values.has(field)) {
      attempt(location, text, () -> put(field, location, field.parse(composed(text))));
    }
  }

  /** The first ISBN is the main one, and later ones become identifiers. */
  public void addIsbn(String location, String text) {
    String main = values.get(BookFields.ISBN);
    if (main == null) {
      set(BookFields.ISBN, location, text);
    } else if (!Isbn.tryParse(text).equals(Optional.of(new Isbn(main)))) {
      addIdentifier(location, Identifier.ISBN, text);
    }
  }

  public void addIdentifier(String location, String scheme, String value) {
    add(BookFields.IDENTIFIERS, location, value, new Identifier(scheme, value));
  }

  public void addGenre(String location, String genre) {
    add(BookFields.GENRES, location, genre, composed(genre));
  }

  /** The values are joined, because a book has each name only once. */
  public void addAttribute(String location, String name, Stream<String> texts) {
    String value =
        composed(
            texts.filter(text -> !text.isBlank()).distinct().collect(Collectors.joining("; ")));
    add(BookFields.ATTRIBUTES, location, value, new Attribute(name, value));
  }

  /**
   * Adds a credit, unless the name is empty or already has that role.
   *
   * @param family the family name if the record shows it, or else an empty text
   */
  public void addCredit(String location, String name, String family, CreditRole role) {
    if (name.codePoints().anyMatch(Character::isLetterOrDigit)) {
      attempt(
          location,
          name,
          () -> {
            String checked = BookRules.name(composed(name));
            BookRules.checkCreditCount(credits.size() + 1);
            credits.putIfAbsent(
                role + Folding.nameKey(checked),
                Credited.filedUnder(composed(family), checked, role));
            locations.putIfAbsent(ImportField.AUTHORS, location);
          });
    }
  }

  public void addCopy(CopyDraft copy) {
    copies.add(copy);
  }

  /** The currency is null if the record names none. */
  public void setPrice(String location, BigDecimal amount, @Nullable String currency) {
    put(BookFields.CURRENCY, location, BookRules.currency(currency));
    price = amount;
    locations.put(ImportField.PRICE, location);
  }

  /** Runs the step, and reports the text if the step throws {@link InvalidValueException}. */
  public void attempt(String location, String text, Runnable step) {
    try {
      step.run();
    } catch (InvalidValueException e) {
      // A list that is full would otherwise be reported for each further item.
      if (reportedOnce.add(location + e.reason())) {
        String start = Text.truncate(Text.collapseSpaces(text), MAX_QUOTED_LENGTH);
        report(location, "\"" + start + "\" was left out, because the field " + e.reason() + ".");
      }
    }
  }

  public void report(@Nullable String location, String message) {
    problems.add(new ImportProblem(number, location, message, false));
  }

  BookDraft build() {
    return new BookDraft(
        number,
        values,
        List.copyOf(credits.values()),
        price,
        null,
        BookDraft.Personal.NOTHING,
        null,
        problems,
        origin(),
        copies,
        null);
  }

  BookDraft rejected(String reason) {
    return new BookDraft(
        number,
        new BookValues(),
        List.of(),
        null,
        null,
        BookDraft.Personal.NOTHING,
        null,
        List.of(new ImportProblem(number, null, reason, true)),
        origin());
  }

  private DraftOrigin origin() {
    String label = "Record " + number + (id.isEmpty() ? "" : " (" + id + ")");
    return new DraftOrigin(
        locations,
        List.of("content"),
        List.of(content),
        false,
        new DraftOrigin.FileRecord(label, mayShareIsbn),
        null);
  }

  private <T> void add(BookField<List<T>> field, String location, String text, T item) {
    if (!text.isBlank()) {
      List<T> items = new ArrayList<>(requireNonNullElse(values.get(field), List.of()));
      items.add(item);
      attempt(location, text, () -> put(field, location, field.check(items)));
    }
  }

  private <T> void put(BookField<T> field, String location, @Nullable T value) {
    values.put(field, value);
    locations.putIfAbsent(ImportField.of(field), location);
  }

  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
