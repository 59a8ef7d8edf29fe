package colophon.bulk;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.authors.Author;
import colophon.catalog.authors.Authors;
import colophon.catalog.authors.CreditInput;
import colophon.catalog.authors.CreditLink;
import colophon.catalog.books.Book;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookPatch;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.fields.FieldType;
import colophon.catalog.values.Attribute;
import colophon.catalog.values.AttributeInput;
import colophon.catalog.values.BookRules;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.results.Rejection;
import colophon.platform.api.results.ValidationError;
import colophon.platform.text.Folding;
import colophon.platform.text.InvalidValueException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A {@link BulkEdit} that has been checked, as a function from a book's values to its new ones. */
final class EditPlan {

  private static final List<String> NOT_FOR_MANY = List.of("isbn", "identifiers", "stock");

  private final List<UnaryOperator<BookSnapshot>> steps = new ArrayList<>();
  private final InputValidator validator = InputValidator.whole();
  private final boolean deletes;

  /**
   * Rejects the mutation if the edit is invalid.
   *
   * @param setFields those that the edit's patch has, even as null
   */
  EditPlan(BulkEdit edit, Set<String> setFields, Authors authors) {
    deletes = Boolean.TRUE.equals(edit.delete());
    if (edit.set() != null) {
      addPatch(edit.set(), setFields, authors);
    }
    addGenres(
        requireNonNullElse(edit.removeGenres(), List.of()),
        requireNonNullElse(edit.addGenres(), List.of()));
    addAttributes(
        requireNonNullElse(edit.removeAttributes(), List.of()),
        requireNonNullElse(edit.setAttributes(), List.of()));
    if (edit.seriesName() != null) {
      addSeriesName(edit.seriesName(), setFields);
    }
    if (edit.pricePercent() != null) {
      addPricePercent(edit.pricePercent(), setFields);
    }
    if (deletes && !steps.isEmpty()) {
      validator.violation("delete", "cannot be combined with a change");
    }
    validator.rejectIfInvalid();
    if (!deletes && steps.isEmpty()) {
      throw new Rejection(ValidationError.of("edit", "edit must change something."));
    }
  }

  boolean deletes() {
    return deletes;
  }

  /** Throws {@link InvalidValueException} if a value of this book would pass its limit. */
  BookSnapshot apply(BookSnapshot book) {
    BookSnapshot edited = book;
    for (UnaryOperator<BookSnapshot> step : steps) {
      edited = step.apply(edited);
    }
    return edited;
  }

  private void addPatch(BookPatch patch, Set<String> given, Authors authors) {
    NOT_FOR_MANY.stream()
        .filter(given::contains)
        .forEach(
            field -> validator.violation("set." + field, "cannot be set for many books at once"));
    Book values = new Book();
    for (BookField<?> field : BookFields.all()) {
      if (given.contains(field.inputField())
          && validator.check("set." + field.inputPath(), () -> field.copyFrom(patch, values))) {
        Map<String, String> cell = Map.of(field.name(), FieldType.toCell(field.get(values)));
        steps.add(book -> book.with(cell));
      }
    }
    if (given.contains(BookSnapshot.CREDITS)) {
      validator.check(
          "set.credits",
          () -> {
            List<CreditInput> inputs = requireNonNullElse(patch.credits(), List.of());
            BookRules.checkCreditCount(inputs.size());
            List<CreditLink> credits =
                inputs.stream().map(credit -> linkOf(credit, authors)).toList();
            steps.add(book -> book.withCredits(credits));
          });
    }
  }

  private static CreditLink linkOf(CreditInput credit, Authors authors) {
    if ((credit.authorId() == null) == (credit.name() == null)) {
      throw new InvalidValueException("must each have either authorId or name");
    } else if (credit.authorId() == null) {
      return CreditLink.byName(BookRules.name(credit.name()), credit.role());
    }
    Author author = authors.find(credit.authorId());
    if (author == null) {
      throw new InvalidValueException("must name authors who exist");
    }
    return new CreditLink(author.id, author.name, credit.role());
  }

  private void addGenres(List<String> removed, List<String> added) {
    if ((removed.isEmpty() && added.isEmpty())
        || !validator.check("removeGenres", () -> BookRules.genres(removed))
        || !validator.check("addGenres", () -> BookRules.genres(added))) {
      return;
    }
    Set<String> removedKeys =
        BookRules.genres(removed).stream().map(Folding::key).collect(Collectors.toSet());
    steps.add(
        book -> {
          List<String> old = requireNonNullElse(book.get(BookFields.GENRES), List.of());
          int place =
              (int)
                  old.stream()
                      .takeWhile(genre -> !removedKeys.contains(Folding.key(genre)))
                      .count();
          List<String> genres = new ArrayList<>(old);
          genres.removeIf(genre -> removedKeys.contains(Folding.key(genre)));
          Set<String> keptKeys = genres.stream().map(Folding::key).collect(Collectors.toSet());
          genres.addAll(
              place,
              BookRules.genres(added).stream()
                  .filter(genre -> !keptKeys.contains(Folding.key(genre)))
                  .toList());
          return with(book, BookFields.GENRES, genres);
        });
  }

  private void addAttributes(List<String> removed, List<AttributeInput> given) {
    if ((removed.isEmpty() && given.isEmpty())
        || !validator.check(
            "setAttributes", () -> Attribute.checkedList(AttributeInput.unchecked(given)))) {
      return;
    }
    List<Attribute> set = Attribute.checkedList(AttributeInput.unchecked(given));
    Set<String> removedKeys =
        removed.stream()
            .map(name -> new Attribute(name.strip(), "").key())
            .collect(Collectors.toSet());
    steps.add(
        book -> {
          Map<String, Attribute> byKey = new LinkedHashMap<>();
          requireNonNullElse(book.get(BookFields.ATTRIBUTES), List.<Attribute>of())
              .forEach(attribute -> byKey.put(attribute.key(), attribute));
          byKey.keySet().removeAll(removedKeys);
          set.forEach(
              attribute ->
                  byKey.merge(
                      attribute.key(),
                      attribute,
                      (old, next) -> new Attribute(old.name(), next.value())));
          return with(book, BookFields.ATTRIBUTES, List.copyOf(byKey.values()));
        });
  }

  private void addSeriesName(String name, Set<String> setFields) {
    if (setFields.contains(BookFields.SERIES.inputField())) {
      validator.violation("seriesName", "cannot be combined with set.series");
    }
    validator.check("seriesName", () -> BookRules.name(name));
    steps.add(book -> with(book, BookFields.SERIES, name));
  }

  private void addPricePercent(double percent, Set<String> setFields) {
    if (setFields.contains(BookFields.PRICE_CENTS.name())) {
      validator.violation("pricePercent", "cannot be combined with set.priceCents");
    } else if (percent < -100) {
      validator.violation("pricePercent", "must be at least -100");
    }
    BigDecimal factor = BigDecimal.valueOf(percent).movePointLeft(2).add(BigDecimal.ONE);
    steps.add(
        book -> {
          Integer price = book.get(BookFields.PRICE_CENTS);
          if (price == null) {
            return book;
          }
          BigDecimal changed =
              factor.multiply(BigDecimal.valueOf(price)).setScale(0, RoundingMode.HALF_UP);
          if (changed.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
            throw new InvalidValueException("priceCents must be at most " + Integer.MAX_VALUE);
          }
          return book.with(BookFields.PRICE_CENTS, changed.intValue());
        });
  }

  private static <T> BookSnapshot with(BookSnapshot book, BookField<T> field, T value) {
    try {
      return book.with(field, field.check(value));
    } catch (InvalidValueException e) {
      throw new InvalidValueException(field.name() + " " + e.reason());
    }
  }
}
