package colophon.transfer.rows;

import static java.util.Objects.requireNonNull;

import colophon.transfer.upload.Upload;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JSON and JSON Lines: each object is a row, and the header is the union of their keys. */
final class JsonTable {
  private static final Pattern START =
      Pattern.compile("\\s*+(?:\\{\\s*+[\"'}]|\\[\\s*+(?:[\\[\\]{\"]|(?:null|\\d++)\\s*+,))");
  private static final Pattern PADDING = Pattern.compile("CTRL-CHAR, code (?:0|26)\\)");
  private static final int LINES_SAMPLED = 10;
  private static final JsonFactory JSON =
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
                  .maxStringLength(10 * Limits.ROW_LENGTH)
                  .build())
          .build();

  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Spool spool;

  private JsonTable(Upload upload) throws IOException {
    spool = new Spool(upload);
  }

  static boolean begins(String start) {
    return START.matcher(start).lookingAt();
  }

  static Table of(TextFile file, ToIntFunction<Row> headerScore) throws IOException {
    JsonTable table = new JsonTable(file.upload());
    boolean lines = hasAnObjectPerLine(file.window());
    if (lines) {
      table.readLines(file.window());
    } else {
      table.readDocument(file, headerScore);
    }
    if (table.columns.isEmpty()) {
      throw new UnreadableFileException(
          "The JSON holds no books. Send an array of objects, such as [{\"title\": \"Emma\"}].");
    }
    return new Table(
        new Row(1, List.copyOf(table.columns.keySet())),
        table.spool.rows(null),
        (lines ? "JSON Lines, " : "JSON, ") + file.charset().name(),
        false,
        file.problems());
  }

  private static boolean hasAnObjectPerLine(TextWindow text) {
    List<String> lines = new ArrayList<>();
    for (; !text.isAtEnd() && lines.size() < LINES_SAMPLED; text.consume(0)) {
      String line = text.text(0, text.endOfLine(0)).strip();
      if (!line.isEmpty()) {
        lines.add(line);
      }
    }
    return lines.size() > 1
        && lines.get(0).startsWith("{")
        && !lines.get(0).endsWith("{")
        && !lines.get(0).endsWith("[")
        && lines.stream().filter(line -> line.startsWith("{") && line.endsWith("}")).count() * 2
            >= lines.size();
  }

  private void readLines(TextWindow text) throws IOException {
    while (!text.isAtEnd()) {
      int end = text.endOfLine(0);
      String line = text.text(0, end);
      if (end > Limits.ROW_LENGTH) {
        spool.add(Limits.longRow(text.line()));
      } else if (!line.isBlank()) {
        spool.add(parseLine(text.line(), line));
      }
      text.consume(end);
    }
  }

  private Row parseLine(int line, String text) throws IOException {
    try (JsonParser json = JSON.createParser(text)) {
      json.nextToken();
      JsonNode value = JsonValues.read(json);
      return json.nextToken() == null
          ? row(line, value)
          : Row.faulty(line, "The line holds more than one JSON value.");
    } catch (JsonProcessingException e) {
      return Row.faulty(line, "The line " + fault(e));
    }
  }

  private void readDocument(TextFile file, ToIntFunction<Row> headerScore) throws IOException {
    try (JsonParser survey = JSON.createParser(file.open());
        JsonParser json = JSON.createParser(file.open())) {
      JsonParser current = survey;
      try {
        JsonShape shape = JsonShape.of(survey, headerScore);
        current = json;
        while (hasAnotherValue(json)) {
          readRows(json, shape);
        }
      } catch (JsonProcessingException e) {
        throw new UnreadableFileException(
            "Line " + current.currentLocation().getLineNr() + " " + fault(e));
      }
    }
  }

  private static boolean hasAnotherValue(JsonParser json) throws IOException {
    try {
      return json.nextToken() != null;
    } catch (JsonParseException e) {
      // A NUL or a Ctrl-Z after the document is padding.
      if (PADDING.matcher(e.getOriginalMessage()).find()) {
        return false;
      }
      throw e;
    }
  }

  /** Reads one value at the top of the file: pages of an API's answers may follow each other. */
  private void readRows(JsonParser json, JsonShape shape) throws IOException {
    if (!shape.isList()) {
      readRow(json);
      return;
    }
    if (shape.enter(json)) {
      while (json.nextValue() != null && !json.currentToken().isStructEnd()) {
        readRow(json);
      }
    }
    while (!json.getParsingContext().inRoot()) {
      json.nextToken();
    }
  }

  private void readRow(JsonParser json) throws IOException {
    int line = json.currentTokenLocation().getLineNr();
    spool.add(row(line, JsonValues.read(json)));
  }

  private Row row(int line, @Nullable JsonNode value) {
    if (value == null) {
      return Limits.longRow(line);
    }
    if (!value.isObject()) {
      return Row.faulty(line, "The row is not a JSON object.");
    }
    List<String> cells = new ArrayList<>();
    JsonCells.of(value)
        .forEach(
            (key, cell) -> {
              columns.putIfAbsent(key, columns.size());
              Limits.checkColumns(columns.size());
              int index = requireNonNull(columns.get(key));
              while (cells.size() <= index) {
                cells.add("");
              }
              cells.set(index, cell);
            });
    return new Row(line, cells);
  }

  private static String fault(JsonProcessingException failure) {
    return failure instanceof StreamConstraintsException
        ? "is nested over 50 deep, or has a key, number or text that is far too long."
        : "is not valid JSON, or is cut short, near character %d."
            .formatted(failure.getLocation() == null ? 1 : failure.getLocation().getColumnNr());
  }
}
