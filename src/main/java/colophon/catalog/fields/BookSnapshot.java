package colophon.catalog.fields;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.CreditRole;
import colophon.catalog.books.Book;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A book's plain fields and credits as text, by the name of each field. A field without a value has
 * no entry. Each credit is a line with its role, its author's id and that author's name.
 */
public record BookSnapshot(Map<String, String> cells) {

  public static final String CREDITS = "credits";

  private static final String SEPARATOR = ": ";

  public BookSnapshot {
    cells = new LinkedHashMap<>(cells);
    cells.values().removeIf(String::isEmpty);
  }

  public static BookSnapshot of(Book book, List<CreditLink> credits) {
    Map<String, String> cells = new LinkedHashMap<>();
    BookFields.all().forEach(field -> cells.put(field.name(), FieldType.toCell(field.get(book))));
    return new BookSnapshot(cells).withCredits(credits);
  }

  /** Reads what {@link #toTexts} writes. */
  public static BookSnapshot fromTexts(List<String> texts) {
    return new BookSnapshot(
        texts.stream()
            .map(text -> text.split(SEPARATOR, 2))
            .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1])));
  }

  /** The form in which it is stored: "field: value" for each field. */
  public List<String> toTexts() {
    return cells.entrySet().stream()
        .map(cell -> cell.getKey() + SEPARATOR + cell.getValue())
        .toList();
  }

  public BookSnapshot withCredits(List<CreditLink> credits) {
    return with(
        Map.of(
            CREDITS,
            FieldType.toCell(
                credits.stream()
                    .map(credit -> credit.role() + " " + credit.authorId() + " " + credit.name())
                    .distinct()
                    .toList())));
  }

  /** An empty text clears its field. */
  public BookSnapshot with(Map<String, String> changed) {
    Map<String, String> all = new LinkedHashMap<>(cells);
    all.putAll(changed);
    return new BookSnapshot(all);
  }

  /** Sets one field. */
  public <T> BookSnapshot with(BookField<T> field, @Nullable T value) {
    return with(Map.of(field.name(), FieldType.toCell(value)));
  }

  public String cell(String field) {
    return cells.getOrDefault(field, "");
  }

  public <T> @Nullable T get(BookField<T> field) {
    return cells.containsKey(field.name())
        ? field.type().fromCell().apply(cell(field.name()))
        : null;
  }

  public List<CreditLink> credits() {
    return cell(CREDITS).lines().map(BookSnapshot::creditOf).toList();
  }

  /** Reads one line of the credits. */
  public static CreditLink creditOf(String line) {
    String[] parts = line.split(" ", 3);
    return new CreditLink(Long.parseLong(parts[1]), parts[2], CreditRole.valueOf(parts[0]));
  }

  /** A book with these values that is not stored, to try a change on. */
  public Book toBook() {
    Book book = new Book();
    applyTo(book);
    return book;
  }

  /** Sets every plain field of the book. Credits are stored apart from it. */
  public void applyTo(Book book) {
    BookFields.all().forEach(field -> apply(field, book));
  }

  private <T> void apply(BookField<T> field, Book book) {
    field.set(book, get(field));
  }
}
