package colophon.catalog.fields;

import colophon.catalog.books.Book;
import colophon.platform.text.Folding;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Describes one plain field of a book: how it is checked, read, written and compared. Mutations,
 * merges, imports, exports and REST all work from these descriptions, which {@link BookFields}
 * lists.
 */
public final class BookField<T> {

  /** Something that is true of only some fields. */
  public enum Trait {
    /** Only editors may read it. */
    EDITORS_ONLY,
    /** It is part of the book's search entry. */
    SEARCHED,
    /** An import takes two books with different values for different editions. */
    DISTINGUISHES_EDITIONS,
    /** A value may be a less precise form of another: "1983" of "1983-04", "en" of "en-GB". */
    HIERARCHICAL
  }

  private final String name;
  private final FieldType<T> type;
  private final UnaryOperator<@Nullable T> rule;
  private final Function<BookInput, @Nullable T> inInput;
  private final Function<BookPatch, @Nullable T> inPatch;
  private final Function<Book, @Nullable T> getter;
  private final BiConsumer<Book, @Nullable T> setter;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private String column;
  private String inputPath;
  private Supplier<@Nullable BookField<?>> context = () -> null;
  private @Nullable BinaryOperator<T> combiner;

  BookField(
      String name,
      FieldType<T> type,
      UnaryOperator<@Nullable T> rule,
      Function<BookInput, @Nullable T> inInput,
      Function<BookPatch, @Nullable T> inPatch,
      Function<Book, @Nullable T> getter,
      BiConsumer<Book, @Nullable T> setter) {
    this.name = name;
    this.type = type;
    this.rule = rule;
    this.inInput = inInput;
    this.inPatch = inPatch;
    this.getter = getter;
    this.setter = setter;
    this.column = name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    this.inputPath = name;
  }

  BookField<T> with(Trait... more) {
    traits.addAll(List.of(more));
    return this;
  }

  /** For a column that is not named like the field. */
  BookField<T> inColumn(String columnName) {
    column = columnName;
    return this;
  }

  /** For a field that the inputs nest in an object, as in "series.name". */
  BookField<T> atInputPath(String path) {
    inputPath = path;
    return this;
  }

  /** For a value that means something only beside another, as a price does beside its currency. */
  BookField<T> relativeTo(Supplier<BookField<?>> other) {
    context = other;
    return this;
  }

  /** For a field whose two values a merge combines. Otherwise the survivor keeps its own. */
  BookField<T> mergedBy(BinaryOperator<T> combine) {
    combiner = combine;
    return this;
  }

  /** The field's name in exports and in REST. */
  public String name() {
    return name;
  }

  public FieldType<T> type() {
    return type;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** The field that this one is {@link #relativeTo}, if any. */
  public @Nullable BookField<?> context() {
    return context.get();
  }

  public String column() {
    return column;
  }

  /** Where a violation is reported. */
  public String inputPath() {
    return inputPath;
  }

  /** The top-level field of the inputs that holds this one. */
  public String inputField() {
    int dot = inputPath.indexOf('.');
    return dot < 0 ? inputPath : inputPath.substring(0, dot);
  }

  public @Nullable T get(Book book) {
    return getter.apply(book);
  }

  /** Like {@link #get}, but null for an empty list too. */
  public @Nullable T known(Book book) {
    T value = get(book);
    return value instanceof List<?> items && items.isEmpty() ? null : value;
  }

  /** Sets a value that has passed {@link #check}. */
  public void set(Book book, @Nullable T value) {
    setter.accept(book, value);
  }

  /** Returns the value to store, or throws {@link InvalidValueException}. */
  public @Nullable T check(@Nullable T raw) {
    return rule.apply(raw);
  }

  /** Reads and checks the form that an export writes. */
  public @Nullable T parse(String cell) {
    return check(type.fromCell().apply(cell));
  }

  public void copyFrom(BookInput input, Book book) {
    set(book, check(inInput.apply(input)));
  }

  public void copyFrom(BookPatch patch, Book book) {
    set(book, check(inPatch.apply(patch)));
  }

  /** Gives the survivor of a merge the duplicate's value, if it has none or the two combine. */
  public void merge(Book survivor, Book duplicate) {
    T own = known(survivor);
    T other = known(duplicate);
    BookField<?> reference = context();
    if (other == null || (reference != null && !reference.agrees(survivor, duplicate))) {
      return;
    }
    if (own == null) {
      set(survivor, other);
    } else if (combiner != null) {
      set(survivor, check(combiner.apply(own, other)));
    }
  }

  /** Whether two values can describe one book. An unknown value agrees with any other. */
  public boolean agrees(@Nullable T one, @Nullable T other) {
    if (one == null || other == null || isPartOf(one, other) || isPartOf(other, one)) {
      return true;
    }
    if (one instanceof String text
        && other instanceof String otherText
        && !is(Trait.HIERARCHICAL)) {
      return Folding.titleKey(text).equals(Folding.titleKey(otherText));
    }
    return one.equals(other);
  }

  /** Whether the value of a {@link Trait#HIERARCHICAL} field says no more than the fuller one. */
  public boolean isPartOf(@Nullable T value, @Nullable T fuller) {
    return is(Trait.HIERARCHICAL)
        && value != null
        && fuller != null
        && (fuller + "-").startsWith(value + "-");
  }

  private boolean agrees(Book one, Book other) {
    return agrees(known(one), known(other));
  }

  @Override
  public String toString() {
    return name;
  }
}
