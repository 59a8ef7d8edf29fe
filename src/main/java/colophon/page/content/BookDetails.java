package colophon.page.content;

import colophon.catalog.authors.CreditRole;
import colophon.catalog.values.BookFormat;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What only a book's own page shows. */
public record BookDetails(
    @Nullable String subtitle,
    @Nullable String originalScript,
    @Nullable String description,
    List<Credit> credits,
    @Nullable String isbn,
    @Nullable String publisher,
    @Nullable String published,
    @Nullable String language,
    @Nullable BookFormat format,
    @Nullable String edition,
    @Nullable String volume,
    @Nullable Integer pages,
    @Nullable Integer priceCents,
    @Nullable String currency,
    @Nullable String priceDisplay,
    @Nullable Integer stock,
    @Nullable Integer available,
    List<String> genres,
    List<Copy> copies,
    @Nullable Neighbour previousInSeries,
    @Nullable Neighbour nextInSeries,
    @Nullable Work work,
    int reviewCount,
    List<Review> reviews) {

  static final String FRAGMENT =
      """
      fragment BookDetails on Book {
        subtitle originalScript description credits { role author { id name } } isbn publisher published language
        format edition volume pages priceCents currency priceDisplay stock available genres
        copies(status: AVAILABLE) { priceCents currency }
        previousInSeries { id title } nextInSeries { id title } work { editions(limit: 13) { ...ShownBook } }
        reviewCount reviews(limit: $limit, offset: $offset) { rating comment spoiler user { displayName } } }
      """;

  public record Credit(CreditRole role, ShownBook.Person author) {
    public @Nullable String note() {
      return switch (role) {
        case AUTHOR -> null;
        case OTHER -> "contributor";
        default -> role.name().toLowerCase(Locale.ROOT);
      };
    }
  }

  public record Copy(@Nullable Integer priceCents, @Nullable String currency) {}

  public record Neighbour(String id, String title) {}

  public record Work(List<ShownBook> editions) {}

  public record Reviewer(String displayName) {}

  public record Review(
      BigDecimal rating, @Nullable String comment, boolean spoiler, @Nullable Reviewer user) {
    public String reviewer() {
      return user == null ? "A former reader" : user.displayName();
    }
  }

  /** Names with their values, in the order of editing/book-fields.js. */
  public List<Map.Entry<String, String>> facts() {
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    BiConsumer<String, @Nullable Object> add =
        (name, value) ->
            Stream.ofNullable(value).forEach(known -> facts.add(Map.entry(name, known.toString())));
    add.accept("ISBN", isbn);
    add.accept("Publisher", publisher);
    add.accept("Published", published == null ? null : Wording.date(published));
    add.accept(
        "Language",
        language == null ? null : Locale.forLanguageTag(language).getDisplayName(Locale.ENGLISH));
    add.accept("Format", format == null ? null : Wording.label(format));
    add.accept("Edition", edition);
    add.accept("Volume", volume);
    add.accept("Pages", pages);
    add.accept("Price", priceDisplay);
    add.accept("In stock", stock);
    add.accept("Available", Objects.equals(available, stock) ? null : available);
    return facts;
  }

  /** Names with their addresses. */
  public List<Map.Entry<String, String>> genreLinks() {
    return genres.stream()
        .map(genre -> Map.entry(genre, "/?" + Wording.parameter("genre", genre)))
        .toList();
  }

  public String reviewHeading() {
    return reviewCount == 0 ? "No reviews" : Wording.count(reviewCount, "review");
  }
}
