package colophon.stock.copies;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.values.Attribute;
import colophon.catalog.values.AttributeVisibility;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.paging.Page;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Projected;
import colophon.platform.sql.Reads;
import colophon.stock.ledger.StockMovement;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class CopyApi {

  private final Copies copies;
  private final Books books;
  private final AttributeVisibility visibility;

  CopyApi(Copies copies, Books books, AttributeVisibility visibility) {
    this.copies = copies;
    this.books = books;
    this.visibility = visibility;
  }

  @Query
  @Description("The copy with this barcode, or null if there is none.")
  public @Nullable Copy copyByBarcode(
      @NonNull @Description("The text on its label.") String barcode) {
    return copies.withBarcode(barcode).orElse(null);
  }

  @NonNull
  @Description("A page of the book's copies, oldest first.")
  @Reads
  public List<List<@NonNull Copy>> copies(
      @Source List<Book> books,
      @Description(
              "Only copies with this status. Without it, all but those that are SOLD or WITHDRAWN.")
          @Nullable CopyStatus status,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return copies.ofBooks(status).pages(books, Page.of(limit, offset));
  }

  @NonNull
  @Description("The book that it is a copy of.")
  @Projected
  public List<@Nullable Book> book(@Source List<Copy> copies) {
    return books.findAll(copies.stream().map(copy -> copy.bookId).toList());
  }

  @NonNull
  @Description("Where it is.")
  public List<CopyStatus> status(@Source List<Copy> given) {
    return copies.statusOf(given);
  }

  @RolesAllowed(Roles.EDITOR)
  @Description("What it cost, in the currency's minor unit. Requires the EDITOR role.")
  public @Nullable Integer costCents(@Source Copy copy) {
    return copy.costCents;
  }

  @NonNull
  @Description("Its further values. As with a book, only editors see those that are not public.")
  public List<@NonNull Attribute> attributes(@Source Copy copy) {
    return visibility.visibleOf(CopyValues.attributesOf(CopyValues.of(copy)));
  }

  @Description(
      "Its barcode in Code 128, for a label: `1` for each dark module and `0` for each light one."
          + " Null if the barcode has a character outside ASCII.")
  public @Nullable String bars(@Source Copy copy) {
    return Barcodes.bars(copy.barcode);
  }

  @Description(
      "The copy that came or went. Null for a change of `stock`, or if the copy has been deleted.")
  public List<@Nullable Copy> copy(@Source List<StockMovement> movements) {
    return copies.findAll(
        movements.stream()
            .map(movement -> requireNonNullElse(movement.copyId, Ids.UNKNOWN))
            .toList());
  }
}
