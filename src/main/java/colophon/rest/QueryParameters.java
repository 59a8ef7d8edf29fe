package colophon.rest;

import colophon.catalog.filters.BookFilter;
import colophon.catalog.values.Attribute;
import colophon.catalog.values.AttributeInput;
import colophon.catalog.values.BookFormat;
import colophon.platform.errors.ClientException;
import colophon.platform.text.InvalidValueException;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.handler.codec.http.QueryStringEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a query string strictly. Jakarta REST answers a malformed number with 404, reads any other
 * word as false, and passes over a misspelt filter, which would return every book.
 */
public final class QueryParameters {
  private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,10}");
  private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,10}(\\.[0-9]{1,17})?");
  private static final Pattern BOOLEAN = Pattern.compile("true|false");
  private static final Pattern WITHOUT_NUL = Pattern.compile("[^\\x00]*");
  private static final String TEXT = "text without the character U+0000";
  private static final int MAX_PARAMETERS = 1_024;

  private final Map<String, List<String>> given;
  private final Set<String> known = new LinkedHashSet<>();

  public QueryParameters(String uri) {
    given =
        new QueryStringDecoder(uri, StandardCharsets.UTF_8, true, MAX_PARAMETERS, true)
            .parameters();
  }

  public @Nullable String text(String name) {
    return read(name, WITHOUT_NUL, Function.identity(), TEXT);
  }

  @Nullable Integer whole(String name) {
    return read(name, WHOLE, Integer::valueOf, "a whole number of 32 bits");
  }

  @Nullable Double decimal(String name) {
    return read(name, DECIMAL, Double::valueOf, "a number such as 4.5");
  }

  public @Nullable Boolean flag(String name) {
    return read(name, BOOLEAN, Boolean::valueOf, "true or false");
  }

  public @Nullable Instant time(String name) {
    return read(
        name,
        WITHOUT_NUL,
        text -> OffsetDateTime.parse(text).toInstant(),
        "a time such as 2026-01-31T12:00:00Z");
  }

  public <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
    String choices = "one of " + Arrays.toString(type.getEnumConstants());
    return read(name, WITHOUT_NUL, text -> Enum.valueOf(type, text), choices);
  }

  /** For an option that has only one value. */
  public boolean isSet(String name, String value) {
    String text = text(name);
    if (text != null && !text.equals(value)) {
      throw ClientException.badInput(name + " must be " + value + ", or left out.");
    }
    return text != null;
  }

  /** Every value of a parameter that may be repeated. */
  public List<String> all(String name) {
    known.add(name);
    return given.getOrDefault(name, List.of());
  }

  public BookFilter bookFilter() {
    return new BookFilter(
        text("genre"),
        text("series"),
        text("publisher"),
        text("language"),
        text("authorId"),
        whole("minPages"),
        whole("maxPages"),
        whole("publishedFrom"),
        whole("publishedTo"),
        whole("maxPriceCents"),
        decimal("minRating"),
        flag("inStock"),
        repeated("genres", WITHOUT_NUL, Function.identity(), TEXT),
        repeated("languages", WITHOUT_NUL, Function.identity(), TEXT),
        repeated(
            "formats",
            WITHOUT_NUL,
            BookFormat::valueOf,
            "one of " + Arrays.toString(BookFormat.values())),
        repeated("publishers", WITHOUT_NUL, Function.identity(), TEXT),
        repeated("authorIds", WITHOUT_NUL, Function.identity(), TEXT),
        whole("minPriceCents"),
        read(
            "attribute",
            WITHOUT_NUL,
            QueryParameters::attribute,
            "a name, a colon and a value, such as Shelf:A3"),
        time("updatedSince"),
        all("ids").isEmpty() ? null : repeated("ids", WITHOUT_NUL, Function.identity(), TEXT),
        whole("maxStock"));
  }

  private static AttributeInput attribute(String text) {
    Attribute attribute = Attribute.parse(text);
    return new AttributeInput(attribute.name(), attribute.value());
  }

  /** Call it once every parameter of the route has been read. */
  public void refuseOthers() {
    List<String> unknown = given.keySet().stream().filter(name -> !known.contains(name)).toList();
    if (!unknown.isEmpty()) {
      throw ClientException.badInput(
          "Unknown parameter: %s. This route takes %s."
              .formatted(
                  String.join(", ", unknown), known.isEmpty() ? "none" : String.join(", ", known)));
    }
  }

  /** The same request with another cursor, percent-encoded. */
  String withCursor(String path, String direction, String cursor) {
    QueryStringEncoder address = new QueryStringEncoder(path);
    given.forEach(
        (name, values) -> {
          if (!name.equals("after") && !name.equals("before")) {
            values.forEach(value -> address.addParam(name, value));
          }
        });
    address.addParam(direction, cursor);
    return address.toString();
  }

  private <T> @Nullable T read(
      String name, Pattern form, Function<String, T> parser, String expected) {
    if (all(name).size() > 1) {
      throw ClientException.badInput(name + " must be given only once.");
    }
    return repeated(name, form, parser, expected).stream().findFirst().orElse(null);
  }

  private <T> List<T> repeated(
      String name, Pattern form, Function<String, T> parser, String expected) {
    try {
      if (all(name).stream().allMatch(form.asMatchPredicate())) {
        return all(name).stream().map(parser).toList();
      }
    } catch (IllegalArgumentException | InvalidValueException | DateTimeParseException e) {
      // Refused below.
    }
    throw ClientException.badInput(name + " must be " + expected + ".");
  }
}
