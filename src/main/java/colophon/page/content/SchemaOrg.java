package colophon.page.content;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.authors.CreditRole;
import colophon.catalog.values.BookFormat;
import colophon.catalog.values.Price;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Describes what a page is about in the terms of schema.org, as JSON-LD. */
final class SchemaOrg {

  private static final String VOCABULARY = "https://schema.org";

  private static final Map<BookFormat, String> FORMATS =
      Map.of(
          BookFormat.HARDCOVER,
          "Hardcover",
          BookFormat.PAPERBACK,
          "Paperback",
          BookFormat.EBOOK,
          "EBook",
          BookFormat.AUDIOBOOK,
          "AudiobookFormat");

  private SchemaOrg() {}

  static ObjectNode thing(String type, String name, String url) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("@context", VOCABULARY)
        .put("@type", type)
        .put("name", name)
        .put("url", url);
  }

  static ObjectNode book(Site site, ShownBook book, BookDetails details) {
    String url = site.absolute("/books/" + book.id());
    ObjectNode json =
        thing("Book", book.title(), url)
            .put("alternativeHeadline", details.subtitle())
            .put("description", details.description())
            .put("isbn", details.isbn())
            .put("datePublished", details.published())
            .put("inLanguage", details.language())
            .put("bookEdition", details.edition())
            .put("numberOfPages", details.pages())
            .put("image", book.cover() == null ? null : site.absolute(book.cover().url()));
    if (details.format() != null && FORMATS.containsKey(details.format())) {
      json.put("bookFormat", VOCABULARY + "/" + FORMATS.get(details.format()));
    }
    if (details.publisher() != null) {
      json.putObject("publisher").put("@type", "Organization").put("name", details.publisher());
    }
    details.genres().forEach(genre -> json.withArrayProperty("genre").add(genre));
    for (BookDetails.Credit credit : details.credits()) {
      json.withArrayProperty(propertyOf(credit.role()))
          .addObject()
          .put("@type", "Person")
          .put("name", credit.author().name())
          .put("url", site.absolute("/authors/" + credit.author().id()));
    }
    if (book.averageRating() != null) {
      json.putObject("aggregateRating")
          .put("@type", "AggregateRating")
          .put("ratingValue", book.averageRating())
          .put("ratingCount", details.reviewCount())
          .put("worstRating", 0.25)
          .put("bestRating", 5);
    }
    json.set("offers", offer(details, url));
    return json.removeNulls();
  }

  /** Null if neither a price nor the availability is known. */
  private static @Nullable ObjectNode offer(BookDetails details, String url) {
    Optional<Price> price = lowestPrice(details);
    Integer available = details.available();
    if (price.isEmpty() && available == null) {
      return null;
    }
    ObjectNode offer = JsonNodeFactory.instance.objectNode().put("@type", "Offer").put("url", url);
    price.ifPresent(
        known ->
            offer
                .put("price", known.amount().toPlainString())
                .put("priceCurrency", known.currency().getCurrencyCode()));
    return available == null
        ? offer
        : offer.put("availability", VOCABULARY + (available > 0 ? "/InStock" : "/OutOfStock"));
  }

  /** The book's own price. If only copies are on offer, it is that of the cheapest one. */
  private static Optional<Price> lowestPrice(BookDetails details) {
    Optional<Price> own = price(details.priceCents(), details.currency());
    if (own.isPresent() && requireNonNullElse(details.stock(), 0) > 0) {
      return own;
    }
    return details.copies().stream()
        .flatMap(copy -> price(copy.priceCents(), copy.currency()).or(() -> own).stream())
        .min(Comparator.comparing(Price::amount))
        .or(() -> own);
  }

  private static Optional<Price> price(@Nullable Integer cents, @Nullable String currency) {
    return cents == null || currency == null
        ? Optional.empty()
        : Optional.of(new Price(cents, Currency.getInstance(currency)));
  }

  private static String propertyOf(CreditRole role) {
    return switch (role) {
      case AUTHOR, EDITOR, ILLUSTRATOR, TRANSLATOR -> role.name().toLowerCase(Locale.ROOT);
      default -> "contributor";
    };
  }
}
