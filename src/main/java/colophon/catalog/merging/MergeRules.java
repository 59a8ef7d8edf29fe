package colophon.catalog.merging;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.books.Book;
import colophon.catalog.combining.Combination;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.store.UniqueIdentifiers;
import colophon.catalog.values.Attribute;
import colophon.catalog.values.BookRules;
import colophon.catalog.values.Identifier;
import colophon.platform.api.mutations.InputValidator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a merge does to the values of books. It is pure. */
final class MergeRules {

  private MergeRules() {}

  /**
   * The survivor's values after a merge. A list that would pass its limit is a violation, and stays
   * as it is.
   */
  static BookSnapshot merged(
      BookSnapshot survivor, BookSnapshot duplicate, InputValidator validator) {
    Book merged = survivor.toBook();
    Book other = duplicate.toBook();
    if (!merged.hasAmount() && other.hasAmount()) {
      merged.currency = other.currency;
    }
    for (BookField<?> field : BookFields.all()) {
      validator.check(field.inputPath(), () -> field.merge(merged, other));
    }
    validator.check("identifiers", () -> keepIsbnOf(other, merged));
    List<CreditLink> credits =
        Stream.concat(survivor.credits().stream(), duplicate.credits().stream())
            .distinct()
            .toList();
    boolean creditsFit =
        validator.check("credits", () -> BookRules.checkCreditCount(credits.size()));
    return BookSnapshot.of(merged, creditsFit ? credits : survivor.credits());
  }

  /** The duplicate's values that the survivor does not have. An amount comes with its currency. */
  static BookSnapshot leftBehind(BookSnapshot duplicate, BookSnapshot merged) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (BookField<?> field : BookFields.all()) {
      String value = duplicate.cell(field.name());
      String context = field.context() == null ? "" : field.context().name();
      boolean isKept =
          value.equals(merged.cell(field.name()))
              && duplicate.cell(context).equals(merged.cell(context));
      boolean isCarriedAnotherWay =
          field.type().isList()
              || List.of(BookFields.ISBN, BookFields.STOCK, BookFields.CURRENCY).contains(field);
      if (!value.isEmpty() && !isKept && !isCarriedAnotherWay) {
        cells.put(field.name(), value);
        cells.put(context, duplicate.cell(context));
      }
    }
    Map<String, String> kept =
        attributesOf(merged).stream().collect(Collectors.toMap(Attribute::key, Attribute::value));
    return new BookSnapshot(cells)
        .with(
            BookFields.ATTRIBUTES,
            attributesOf(duplicate).stream()
                .filter(attribute -> !attribute.value().equals(kept.get(attribute.key())))
                .toList());
  }

  /**
   * Takes a merge out of the survivor's present values. Whatever has been changed since stays, and
   * the stock falls by what the merge brought, as far as that is still there.
   */
  static BookSnapshot takenBack(BookSnapshot after, BookSnapshot before, BookSnapshot now) {
    BookSnapshot result = Combination.of(after, before, now).result();
    int stock = stockOf(now);
    return stock == stockOf(after) || now.get(BookFields.STOCK) == null
        ? result
        : result.with(BookFields.STOCK, Math.max(0, stock - (stockOf(after) - stockOf(before))));
  }

  /**
   * The survivor's values without the duplicate's ISBNs and SKUs, wherever they have been moved to.
   */
  static BookSnapshot withoutIdentifiersOf(BookSnapshot duplicate, BookSnapshot survivor) {
    Set<Identifier> returned = UniqueIdentifiers.of(duplicate);
    Book book = survivor.toBook();
    if (book.isbn != null && returned.contains(new Identifier(Identifier.ISBN, book.isbn))) {
      book.isbn = null;
    }
    book.replaceIdentifiers(
        book.getIdentifiers().stream()
            .filter(identifier -> !returned.contains(identifier))
            .toList());
    return BookSnapshot.of(book, survivor.credits());
  }

  static int stockOf(BookSnapshot book) {
    return requireNonNullElse(book.get(BookFields.STOCK), 0);
  }

  private static List<Attribute> attributesOf(BookSnapshot book) {
    return requireNonNullElse(book.get(BookFields.ATTRIBUTES), List.of());
  }

  private static void keepIsbnOf(Book duplicate, Book survivor) {
    Identifier main = new Identifier(Identifier.ISBN, requireNonNullElse(survivor.isbn, ""));
    survivor.replaceIdentifiers(
        Identifier.checkedList(
            Stream.concat(
                    survivor.getIdentifiers().stream(), duplicate.identifiersWithIsbn().stream())
                .filter(identifier -> !identifier.equals(main))
                .toList()));
  }
}
