package colophon.lookup;

import colophon.catalog.values.BookRules;
import colophon.catalog.values.Isbn;
import colophon.formats.records.RecordCodes;
import colophon.formats.values.FormatCells;
import colophon.formats.values.TextCells;
import colophon.formats.values.dates.DateCells;
import colophon.formats.values.dates.ShortYears;
import colophon.platform.text.InvalidValueException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One lookup: the edition, then its work and its authors. A value that a book may not have is left
 * out.
 */
final class Lookup {
  /** Less than the default time limit of a request. */
  private static final Duration TIME_LIMIT = Duration.ofSeconds(8);

  private static final int MAX_AUTHORS = 4;
  private static final String COVER_URL = "https://covers.openlibrary.org/b/id/%d-L.jpg";

  private final OpenLibrary openLibrary;
  private final Instant deadline = Instant.now().plus(TIME_LIMIT);
  private boolean complete = true;

  Lookup(OpenLibrary openLibrary) {
    this.openLibrary = openLibrary;
  }

  Optional<BookSuggestion> find(Isbn isbn) {
    return openLibrary
        .fetch("/isbn/" + isbn.digits13(), deadline)
        .map(edition -> suggestion(isbn, edition));
  }

  private BookSuggestion suggestion(Isbn isbn, JsonNode edition) {
    String title = value(edition.path("title"), BookRules::title);
    if (title == null) {
      throw new UnavailableException("its answer has no title");
    }
    JsonNode work = linked(edition.at("/works/0/key"));
    // An edition's own list often mixes in translators and illustrators.
    List<String> authors =
        authors(work.path("authors").isEmpty() ? edition.path("authors") : work.path("authors"));
    JsonNode description =
        edition.has("description") ? edition.path("description") : work.path("description");
    int pages = edition.path("number_of_pages").asInt();
    return new BookSuggestion(
        isbn.digits13(),
        title,
        value(edition.path("subtitle"), BookRules::otherTitle),
        authors,
        value(edition.at("/publishers/0"), BookRules::publisher),
        value(edition.path("publish_date"), Lookup::published),
        pages > 0 ? pages : null,
        value(edition.at("/languages/0/key"), Lookup::language),
        value(edition.path("physical_format"), FormatCells::find),
        value(edition.path("edition_name"), BookRules::edition),
        value(
            description.isObject() ? description.path("value") : description,
            text -> BookRules.description(Markdown.toText(text))),
        coverUrl(edition, work),
        complete);
  }

  /** An edition lists its authors' keys, and a work wraps each in an object with the role. */
  private List<String> authors(JsonNode references) {
    complete &= references.size() <= MAX_AUTHORS;
    return references
        .valueStream()
        .limit(MAX_AUTHORS)
        .map(
            reference ->
                linked(
                    reference.has("author") ? reference.at("/author/key") : reference.path("key")))
        .flatMap(author -> Stream.ofNullable(value(author.path("name"), BookRules::name)))
        .toList();
  }

  /** The edition is of use without its further documents. */
  private JsonNode linked(JsonNode key) {
    try {
      return key.isTextual()
          ? openLibrary.fetch(key.asText(), deadline).orElse(MissingNode.getInstance())
          : MissingNode.getInstance();
    } catch (UnavailableException e) {
      complete = false;
      return MissingNode.getInstance();
    }
  }

  /** Booksellers' records give the first day of 1900 for an unknown date. */
  private static @Nullable String published(String text) {
    String date = new DateCells(null, ShortYears.RECENT, doubt -> {}).read(text);
    return "1900-01-01".equals(date) ? null : date;
  }

  /** The code "mul" stands for several languages. */
  private static @Nullable String language(String key) {
    String code = key.replace("/languages/", "");
    return code.equals("mul") ? null : TextCells.language(RecordCodes.currentLanguage(code));
  }

  /** A cover that was removed stays in the list as -1. */
  private static @Nullable String coverUrl(JsonNode edition, JsonNode work) {
    return Stream.of(edition, work)
        .flatMap(document -> document.path("covers").valueStream())
        .map(JsonNode::asLong)
        .filter(id -> id > 0)
        .findFirst()
        .map(COVER_URL::formatted)
        .orElse(null);
  }

  private static <T> @Nullable T value(JsonNode text, Function<String, @Nullable T> rule) {
    try {
      return text.isTextual() && !text.asText().isBlank()
          ? rule.apply(text.asText().strip())
          : null;
    } catch (InvalidValueException e) {
      return null;
    }
  }
}
