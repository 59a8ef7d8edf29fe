package colophon.importing.copies;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.books.Book;
import colophon.catalog.store.Cause;
import colophon.catalog.values.CatalogSettings;
import colophon.catalog.values.Price;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.CopyDraft;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.ImportProblem;
import colophon.jobs.running.BatchResult;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import colophon.stock.copies.Copy;
import colophon.stock.copies.CopyRules;
import colophon.stock.copies.CopyValues;
import colophon.stock.copies.ImportedCopies;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Stores the copies of a batch, after its books and in the same transaction. */
@Singleton
public class CopyWriter {
  /** A draft with the book that it has matched or added. */
  public record Placed(BookDraft draft, Book book) {}

  private final ImportedCopies copies;
  private final CatalogSettings settings;

  CopyWriter(ImportedCopies copies, CatalogSettings settings) {
    this.copies = copies;
    this.settings = settings;
  }

  /**
   * Those of the drafts whose only copy was in the catalogue before this import. Such a row must
   * not add a book, which would stay without its copy.
   */
  public Predicate<BookDraft> withKnownCopy(CopyRun run, List<BookDraft> drafts) {
    Function<BookDraft, String> barcode =
        draft ->
            draft.copies().size() == 1 && !draft.origin().exported()
                ? Text.collapseSpaces(draft.copies().get(0).barcode().replace('\0', ' '))
                : "";
    if (!run.options.purpose().keepsCopies()) {
      return draft -> false;
    }
    Set<String> known =
        Copy.<Copy>stream("barcode in ?1", drafts.stream().map(barcode).toList())
            .filter(copy -> !run.claimed.contains(copy.id))
            .map(copy -> copy.barcode)
            .collect(Collectors.toSet());
    return draft -> known.contains(barcode.apply(draft));
  }

  public void write(CopyRun run, List<Placed> rows, BatchResult result) {
    run.claimedByBatch.clear();
    run.batchOffersOption = false;
    List<ImportedCopies.Listed> listed = new ArrayList<>();
    Set<Book> warned = new HashSet<>();
    for (Placed row : rows) {
      BookDraft draft = row.draft();
      Consumer<String> problems =
          message ->
              result.report(
                  draft
                      .origin()
                      .labelled(new ImportProblem(draft.line(), null, message, false))
                      .about(draft.hasTitle() ? draft.title() : row.book().title));
      if (draft.origin().exported()) {
        // The catalogue that wrote it knew its stock from its copies.
        warned.add(row.book());
      }
      if (draft.origin().exported() || run.options.purpose().keepsCopies()) {
        draft
            .copies()
            .forEach(
                copy ->
                    listed.add(
                        new ImportedCopies.Listed(
                            row.book(),
                            checked(copy, currencyOf(copy, row.book(), run.options), problems),
                            problems)));
      } else {
        run.batchOffersOption |=
            !run.hasOfferedOption
                && draft.copies().stream().anyMatch(copy -> !copy.barcode().isBlank());
      }
    }
    if (run.batchOffersOption) {
      result.noteCopiesLeftOut();
      result.report(
          new ImportProblem(
              0,
              null,
              "The file seems to list physical copies with their barcodes. To store each as a copy,"
                  + " import it with copies=keep.",
              false));
    }
    if (listed.isEmpty()) {
      return;
    }
    List<ImportedCopies.Stored> stored =
        copies.store(
            listed,
            new ImportedCopies.Claims(run.claimed::contains, run.claimedByBatch),
            Cause.ofJob(run.job, null),
            run.options.dryRun());
    result.addCopies(stored.size());
    for (ImportedCopies.Stored one : stored) {
      ImportedCopies.Listed copy = one.row();
      int stock = requireNonNullElse(copy.book().stock, 0);
      if (stock > 0 && one.isNew() && warned.add(copy.book())) {
        copy.problems()
            .accept(
                "The book also has a stock of %d, so its copies may be counted twice. Set the stock to 0 if they are the same items."
                    .formatted(stock));
      }
    }
  }

  private Currency currencyOf(CopyDraft copy, Book book, ImportOptions options) {
    if (copy.currency() != null) {
      return Price.currency(copy.currency());
    }
    return options.currency() != null
        ? options.currency()
        : book.currency != null ? Currency.getInstance(book.currency) : settings.defaultCurrency();
  }

  /** A bad value is left out, with a problem. */
  private static CopyValues checked(CopyDraft copy, Currency currency, Consumer<String> problems) {
    Function<@Nullable BigDecimal, @Nullable Integer> minor =
        amount -> amount == null ? null : Price.of(amount, currency).minorUnits();
    Integer price = attempt("price", () -> minor.apply(copy.price()), problems);
    Integer cost = attempt("cost", () -> minor.apply(copy.cost()), problems);
    return new CopyValues(
        attempt("barcode", () -> CopyRules.barcode(copy.barcode()), problems),
        copy.status(),
        attempt("condition", () -> CopyRules.note(copy.condition()), problems),
        attempt("location", () -> CopyRules.note(copy.location()), problems),
        price,
        cost,
        price == null && cost == null ? null : currency.getCurrencyCode(),
        attempt("other columns", () -> CopyRules.attributes(copy.attributes()), problems));
  }

  private static <T> @Nullable T attempt(
      String name, Supplier<@Nullable T> check, Consumer<String> problems) {
    try {
      return check.get();
    } catch (InvalidValueException e) {
      problems.accept("The copy was stored without its " + name + ", which " + e.reason() + ".");
      return null;
    }
  }
}
