package colophon.formats.drafts;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.authors.CreditRole;
import colophon.catalog.authors.SortNames;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookValues;
import colophon.catalog.values.Attribute;
import colophon.catalog.values.BookRules;
import colophon.catalog.values.Identifier;
import colophon.formats.files.ImportProblem;
import colophon.library.entries.EntryValues;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one record of a file says about a book, whatever the file's format.
 *
 * @param values the plain fields that the record gives, apart from price and cost
 * @param credits in order, without repeats
 * @param price as written, since its minor unit may depend on the currency of the matched book
 * @param sourceId the book's id in the catalogue that exported it
 */
public record BookDraft(
    int line,
    BookValues values,
    List<Credited> credits,
    @Nullable BigDecimal price,
    @Nullable BigDecimal cost,
    Personal personal,
    @Nullable Long sourceId,
    List<ImportProblem> problems,
    DraftOrigin origin,
    List<CopyDraft> copies,
    @Nullable WorkId workId) {

  /** For a record without copies, and without the id of a work. */
  public BookDraft(
      int line,
      BookValues values,
      List<Credited> credits,
      @Nullable BigDecimal price,
      @Nullable BigDecimal cost,
      Personal personal,
      @Nullable Long sourceId,
      List<ImportProblem> problems,
      DraftOrigin origin) {
    this(line, values, credits, price, cost, personal, sourceId, problems, origin, List.of(), null);
  }

  /**
   * A name with its role.
   *
   * @param sourceId the author's id in the catalogue that exported the book
   * @param sortName null unless the file files the name in a way that cannot be derived from it
   */
  public record Credited(
      String name, CreditRole role, @Nullable Long sourceId, @Nullable String sortName) {
    public Credited(String name, CreditRole role) {
      this(name, role, null, null);
    }

    /** For a name whose family name the file has shown, which may have several words. */
    public static Credited filedUnder(String family, String name, CreditRole role) {
      int start = family.contains(" ") ? name.lastIndexOf(" " + family) : -1;
      if (start < 0 || !name.endsWith(family)) {
        return new Credited(name, role);
      }
      String sortName = family + ", " + name.substring(0, start);
      boolean isNeeded =
          !sortName.equals(SortNames.of(name)) && sortName.length() <= BookRules.MAX_NAME_LENGTH;
      return new Credited(name, role, null, isNeeded ? sortName : null);
    }
  }

  /** A rating in quarter stars, with its review. */
  public record Opinion(int quarters, @Nullable String comment, boolean spoiler) {}

  /** What the record says about the importer, and not about the book. */
  public record Personal(@Nullable Opinion review, @Nullable EntryValues entry) {
    public static final Personal NOTHING = new Personal(null, null);

    /** Adds a later row about the same book. */
    public Personal and(Personal later) {
      return new Personal(
          review != null ? review : later.review,
          entry != null && later.entry != null
              ? entry.updatedBy(later.entry)
              : entry != null ? entry : later.entry);
    }

    int characters() {
      return (review == null || review.comment() == null ? 0 : review.comment().length())
          + (entry == null || entry.notes() == null ? 0 : entry.notes().length());
    }
  }

  /** For a record that cannot be used at all. */
  public static BookDraft rejected(int line, String reason) {
    return new BookDraft(
        line,
        new BookValues(),
        List.of(),
        null,
        null,
        Personal.NOTHING,
        null,
        List.of(new ImportProblem(line, null, reason, true)),
        DraftOrigin.UNKNOWN);
  }

  public @Nullable String title() {
    return values.get(BookFields.TITLE);
  }

  public @Nullable String isbn() {
    return values.get(BookFields.ISBN);
  }

  /** The identifiers, after the ISBN as one of them. */
  public List<Identifier> identifiersWithIsbn() {
    List<Identifier> all =
        new ArrayList<>(requireNonNullElse(values.get(BookFields.IDENTIFIERS), List.of()));
    String isbn = isbn();
    if (isbn != null) {
      all.add(0, new Identifier(Identifier.ISBN, isbn));
    }
    return all;
  }

  public BookDraft withValues(BookValues newValues) {
    return new BookDraft(
        line, newValues, credits, price, cost, personal, sourceId, problems, origin, copies,
        workId);
  }

  public BookDraft without(BookField<?> field) {
    BookValues rest = values.copy();
    rest.remove(field);
    return withValues(rest);
  }

  /** Without the attribute that repeats the column of its title. */
  public BookDraft withoutAttributeOfTitle() {
    List<Attribute> attributes = requireNonNullElse(values.get(BookFields.ATTRIBUTES), List.of());
    String header = origin.locations().get(ImportField.TITLE);
    BookDraft rest = without(BookFields.ATTRIBUTES);
    rest.values.put(
        BookFields.ATTRIBUTES,
        attributes.stream()
            .filter(
                attribute -> !attribute.name().equals(header) && !attribute.value().equals(title()))
            .toList());
    return rest;
  }

  public BookDraft withCopies(List<CopyDraft> newCopies) {
    return new BookDraft(
        line, values, credits, price, cost, personal, sourceId, problems, origin, newCopies,
        workId);
  }

  public BookDraft withWorkId(@Nullable WorkId newWorkId) {
    return new BookDraft(
        line, values, credits, price, cost, personal, sourceId, problems, origin, copies,
        newWorkId);
  }

  /** The ids of its work, including those among its identifiers. */
  public List<WorkId> workIds() {
    // In an export, an identifier is only a value of its book, and the column says what is linked.
    Stream<Identifier> identifiers =
        origin.exported() ? Stream.empty() : identifiersWithIsbn().stream();
    return Stream.concat(
            Stream.ofNullable(workId),
            identifiers.flatMap(identifier -> Stream.ofNullable(WorkId.of(identifier))))
        .toList();
  }

  public BookDraft withCredits(List<Credited> newCredits) {
    return new BookDraft(
        line,
        values,
        newCredits,
        price,
        cost,
        personal,
        sourceId,
        problems,
        origin,
        copies,
        workId);
  }

  public BookDraft withAmounts(@Nullable BigDecimal newPrice, @Nullable BigDecimal newCost) {
    return new BookDraft(
        line, values, credits, newPrice, newCost, personal, sourceId, problems, origin, copies,
        workId);
  }

  public BookDraft withPersonal(Personal newPersonal, List<ImportProblem> moreProblems) {
    return new BookDraft(
        line,
        values,
        credits,
        price,
        cost,
        newPersonal,
        sourceId,
        Stream.concat(problems.stream(), moreProblems.stream()).toList(),
        origin,
        copies,
        workId);
  }

  /** The names that are credited as authors. */
  public List<String> authors() {
    return credits.stream()
        .filter(credit -> credit.role() == CreditRole.AUTHOR)
        .map(Credited::name)
        .toList();
  }

  public boolean hasTitle() {
    return title() != null;
  }

  public boolean isRejected() {
    return problems.stream().anyMatch(ImportProblem::rejected);
  }

  /** A problem with one of the fields that shows only when the draft is stored. */
  public ImportProblem problem(ImportField field, String message, boolean rejected) {
    return new ImportProblem(line, origin.locations().get(field), message, rejected);
  }

  /** The length of its texts, which is a rough measure of its memory. */
  public int characters() {
    return values.characters()
        + origin.cells().stream().mapToInt(String::length).sum()
        + credits.stream().mapToInt(credit -> credit.name().length()).sum()
        + problems.stream().mapToInt(problem -> problem.message().length()).sum()
        + copies.stream().mapToInt(CopyDraft::characters).sum()
        + personal.characters();
  }
}
