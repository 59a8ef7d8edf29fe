package colophon.catalog.books;

import colophon.catalog.values.Attribute;
import colophon.catalog.values.BookFormat;
import colophon.catalog.values.Identifier;
import colophon.catalog.values.Isbn;
import colophon.catalog.values.PartialDate;
import colophon.catalog.values.Price;
import colophon.catalog.values.SeriesEntry;
import colophon.catalog.values.SortTitles;
import colophon.platform.api.nodes.Node;
import colophon.platform.api.nodes.NodeEntity;
import colophon.platform.api.results.unions.BookResult;
import colophon.platform.sql.Reads;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Ignore;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Entity
@Description(
    "One edition of a work. It has one main ISBN at most, and any further ones are among its"
        + " `identifiers`.")
public class Book extends NodeEntity implements Node, BookResult {
  private static final int PAGES_AN_HOUR = 40;
  private static final int LONG_READ_PAGES = 500;

  @Description(
      "The version starts at 1 and increases with each change. Pass it to `updateBook` as"
          + " `baseVersion` to keep other people's changes.")
  public int version;

  @NonNull
  @Description("The title, without subtitle and series.")
  public String title;

  @Description("The subtitle.")
  public @Nullable String subtitle;

  @Description("What the book is about, as plain text.")
  public @Nullable String description;

  @Description("The ISBN as 13 digits.")
  public @Nullable String isbn;

  @Description("The language as a BCP 47 tag, such as \"en\" or \"pt-BR\".")
  public @Nullable String language;

  @Description("The publisher's name.")
  public @Nullable String publisher;

  @Description(
      "The date of publication, as precise as it is known: \"1983\", \"1983-04\", \"1983-04-21\" or"
          + " \"-0720\".")
  public @Nullable String published;

  @Description("The number of pages.")
  public @Nullable Integer pages;

  @NonNull
  @Description("The genres, in the order given.")
  public List<@NonNull String> genres = List.of();

  @Description("The http or https address of a cover image.")
  public @Nullable String coverUrl;

  @Description("The selling price in the minor unit of `currency`.")
  public @Nullable Integer priceCents;

  @Description("The ISO 4217 code of the currency of price and cost.")
  public @Nullable String currency;

  @Description("The number of copies in stock.")
  public @Nullable Integer stock;

  @Enumerated(EnumType.STRING)
  @Description("Whether it is a hardcover, a paperback, an e-book and so on.")
  public @Nullable BookFormat format;

  @Description("The edition as it is printed, such as \"2nd, revised\".")
  public @Nullable String edition;

  @Description("The volume of a title that has several, such as \"2\" or \"II\".")
  public @Nullable String volume;

  @Description("Any count by which the owner ranks books, such as the number of ratings elsewhere.")
  public @Nullable Integer popularity;

  @Description(
      "The title and names in their original script, if `title` is romanised. Search finds the book"
          + " by these words too.")
  public @Nullable String originalScript;

  @NonNull
  @Description("When the book was added.")
  public Instant createdAt;

  @NonNull
  @Description("When the book, or the name of someone whom it credits, was last changed.")
  public Instant updatedAt;

  // Served to editors alone, by BookApi.
  @Ignore public @Nullable Integer costCents;
  @Ignore public @Nullable String customSortTitle;
  @Ignore public @Nullable String seriesName;
  @Ignore public @Nullable String seriesPosition;

  @Column(name = "identifiers")
  private List<String> storedIdentifiers = List.of();

  @Column(name = "attributes")
  private List<String> storedAttributes = List.of();

  @Embedded private BookKeys keys;

  // The database keeps these two in step with the reviews.
  @Column(insertable = false, updatable = false)
  @Description("How many reviews the book has.")
  public int reviewCount;

  @Column(insertable = false, updatable = false)
  private @Nullable Integer rating;

  /** Fills in what follows from the values. Call it after every edit. */
  public void normalise(Currency defaultCurrency) {
    if (currency == null && hasAmount()) {
      currency = defaultCurrency.getCurrencyCode();
    }
    String ownIsbn = Identifier.ISBN + ":" + isbn;
    if (storedIdentifiers.contains(ownIsbn)) {
      storedIdentifiers =
          storedIdentifiers.stream().filter(identifier -> !identifier.equals(ownIsbn)).toList();
    }
    keys = BookKeys.of(this);
  }

  /** Only {@code BookStore} calls this. */
  public void startNextVersion() {
    updatedAt = now();
    if (version == 0) {
      createdAt = updatedAt;
    }
    version++;
  }

  /** Recomputes the derived columns alone, and returns whether they changed. */
  public boolean renewKeys() {
    BookKeys old = keys;
    keys = BookKeys.of(this);
    return !keys.equals(old);
  }

  /** Whether it has a price or a cost. */
  public boolean hasAmount() {
    return priceCents != null || costCents != null;
  }

  @NonNull
  @Description("The book's further ISBNs, its SKU and its ids in other systems.")
  @Reads("storedIdentifiers")
  public List<@NonNull Identifier> getIdentifiers() {
    return storedIdentifiers.stream().map(Identifier::parse).toList();
  }

  public void replaceIdentifiers(@Nullable List<Identifier> identifiers) {
    storedIdentifiers = asTexts(identifiers);
  }

  /** The identifiers, and the main ISBN as one of them. */
  public List<Identifier> identifiersWithIsbn() {
    return isbn == null
        ? getIdentifiers()
        : Stream.concat(Stream.of(new Identifier(Identifier.ISBN, isbn)), getIdentifiers().stream())
            .toList();
  }

  /** This includes private attributes. {@link AttributeVisibility} says which a caller may see. */
  public List<Attribute> allAttributes() {
    return storedAttributes.stream().map(Attribute::parse).toList();
  }

  public void replaceAttributes(@Nullable List<Attribute> attributes) {
    storedAttributes = asTexts(attributes);
  }

  private static List<String> asTexts(@Nullable List<?> items) {
    return items == null ? List.of() : items.stream().map(Object::toString).toList();
  }

  public BookKeys keys() {
    return keys;
  }

  @NonNull
  @Description(
      "The title that the book is sorted by. Unless an editor has set it, it is the title without"
          + " its leading article, such as \"The\".")
  @Reads({"customSortTitle", "title", "language"})
  public String getSortTitle() {
    return customSortTitle != null ? customSortTitle : SortTitles.of(title, language);
  }

  @Description(
      "The ISBN as 10 characters. It is null for an ISBN that starts with 979, which has no"
          + " 10-character form.")
  @Reads("isbn")
  public @Nullable String getIsbn10() {
    return isbn == null ? null : new Isbn(isbn).digits10();
  }

  @Description("The year of `published`; negative before 1 CE.")
  @Reads("published")
  public @Nullable Integer getPublishedYear() {
    return published == null ? null : PartialDate.parse(published).year();
  }

  @Description("The series that the book belongs to.")
  @Reads({"seriesName", "seriesPosition"})
  public @Nullable SeriesEntry getSeries() {
    return seriesName == null ? null : new SeriesEntry(seriesName, seriesPosition);
  }

  @Description("The price as written in US English: \"$49.99\", \"¥1,200\".")
  @Reads({"priceCents", "currency"})
  public @Nullable String getPriceDisplay() {
    return priceCents == null || currency == null
        ? null
        : new Price(priceCents, Currency.getInstance(currency)).display();
  }

  @Description("The mean of its reviews' ratings, to two decimals. Null without reviews.")
  @Reads("rating")
  public @Nullable Double getAverageRating() {
    return rating == null ? null : rating / 100.0;
  }

  @Description("Hours of reading at 40 pages an hour, to one decimal.")
  @Reads("pages")
  public @Nullable Double getReadingTimeHours() {
    return pages == null ? null : Math.round(pages * 10.0 / PAGES_AN_HOUR) / 10.0;
  }

  @Name("isLongRead")
  @Description("Whether the book has over 500 pages.")
  @Reads("pages")
  public @Nullable Boolean isLongRead() {
    return pages == null ? null : pages > LONG_READ_PAGES;
  }
}
