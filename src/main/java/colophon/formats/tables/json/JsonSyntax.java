package colophon.formats.tables.json;

import colophon.formats.tables.rows.TableLimits;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;

/** The JSON that is accepted, and what is said of any other. */
final class JsonSyntax {
  static final JsonFactory PARSERS =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          // Python writes NaN for a missing number.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(50)
                  .maxNameLength(1_000)
                  .maxStringLength(10 * TableLimits.ROW_LENGTH)
                  .build())
          .build();

  private JsonSyntax() {}

  /** Follows the name of a line. */
  static String fault(JsonProcessingException failure) {
    return failure instanceof StreamConstraintsException
        ? "is nested over 50 deep, or has a key, number or text that is far too long."
        : "is not valid JSON, or is cut short, near character %d."
            .formatted(failure.getLocation() == null ? 1 : failure.getLocation().getColumnNr());
  }
}
