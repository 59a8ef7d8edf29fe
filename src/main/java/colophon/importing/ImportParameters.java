package colophon.importing;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.values.Price;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.drafts.Purpose;
import colophon.formats.files.Upload;
import colophon.platform.errors.ClientException;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import colophon.rest.QueryParameters;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@link ImportOptions} from a URL. */
final class ImportParameters {
  private static final Map<String, Character> NAMED_SEPARATORS =
      Map.of("tab", '\t', "comma", ',', "semicolon", ';', "pipe", '|');

  private ImportParameters() {}

  static ImportOptions read(QueryParameters query, long callerId) {

    Map<String, Optional<ImportField>> columns = new LinkedHashMap<>();
    for (String column : query.all("column")) {
      int colon = column.lastIndexOf(':');
      if (colon < 0) {
        throw ClientException.badInput(
            "column must be a header, a colon and a field, as in column=Name:title.");
      }
      String field = column.substring(colon + 1);
      columns.put(
          column.substring(0, colon),
          field.equalsIgnoreCase("ignore")
              ? Optional.empty()
              : Optional.of(
                  choice("The field of a column, if not ignore,", field, ImportField.values())));
    }
    return new ImportOptions(
        Boolean.TRUE.equals(query.flag("dryRun")),
        query.isSet("reviews", "mine") ? callerId : null,
        query.isSet("library", "mine") ? callerId : null,
        optional(query, "encoding", ImportParameters::encoding),
        optional(query, "separator", ImportParameters::separator),
        optional(
            query,
            "dateOrder",
            order -> choice("dateOrder", order, ImportOptions.DateOrder.values())),
        optional(query, "currency", Price::currency),
        columns,
        query.isSet("otherColumns", "keep"),
        query.text("sheet"),
        !query.isSet("header", "none"),
        new Purpose(
            requireNonNullElse(
                optional(query, "mode", mode -> choice("mode", mode, Purpose.Mode.values())),
                Purpose.Mode.BOTH),
            requireNonNullElse(
                optional(query, "stock", stock -> choice("stock", stock, Purpose.Stock.values())),
                Purpose.Stock.SET),
            Boolean.TRUE.equals(query.flag("again")),
            query.isSet("copies", "keep"),
            query.isSet("nonBooks", "keep")));
  }

  static @Nullable String fileName(QueryParameters query) {
    return optional(query, "fileName", name -> Text.requiredLine(name, Upload.MAX_NAME_LENGTH));
  }

  private static <T> @Nullable T optional(
      QueryParameters query, String name, Function<String, T> parser) {
    String text = query.text(name);
    try {
      return text == null ? null : parser.apply(text);
    } catch (InvalidValueException e) {
      throw ClientException.badInput(name + " " + e.reason() + ".");
    }
  }

  private static Charset encoding(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InvalidValueException("must name a character set, such as utf-8 or windows-1252");
    }
  }

  private static Character separator(String text) {
    Character separator =
        text.length() == 1
            ? Character.valueOf(text.charAt(0))
            : NAMED_SEPARATORS.get(text.toLowerCase(Locale.ROOT));
    if (separator == null || "\"\r\n".indexOf(separator) >= 0) {
      throw new InvalidValueException(
          "must be tab, comma, semicolon, pipe, or one character that is no quote or line break");
    }
    return separator;
  }

  /** In any case, with or without underscores: {@code coverUrl} is {@code COVER_URL}. */
  private static <E extends Enum<E>> E choice(String what, String text, E[] choices) {
    return Stream.of(choices)
        .filter(choice -> choice.name().replace("_", "").equalsIgnoreCase(text.replace("_", "")))
        .findFirst()
        .orElseThrow(
            () ->
                ClientException.badInput(
                    what + " must be one of " + Arrays.toString(choices) + "."));
  }
}
