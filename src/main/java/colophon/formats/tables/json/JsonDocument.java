package colophon.formats.tables.json;

import colophon.formats.files.TextFile;
import colophon.formats.files.UnreadableFileException;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Spool;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Reads the rows of a JSON document, from where {@link JsonShape} finds them. */
final class JsonDocument {
  private static final Pattern PADDING = Pattern.compile("CTRL-CHAR, code (?:0|26)\\)");

  private final JsonColumns columns;
  private final Spool spool;

  JsonDocument(JsonColumns columns, Spool spool) {
    this.columns = columns;
    this.spool = spool;
  }

  void read(TextFile file, ToIntFunction<Row> headerScore) throws IOException {
    try (JsonParser survey = JsonSyntax.PARSERS.createParser(file.open());
        JsonParser json = JsonSyntax.PARSERS.createParser(file.open())) {
      JsonParser current = survey;
      try {
        JsonShape shape = JsonShape.of(survey, headerScore);
        current = json;
        while (hasAnotherValue(json)) {
          readRows(json, shape);
        }
      } catch (JsonProcessingException e) {
        throw new UnreadableFileException(
            "Line " + current.currentLocation().getLineNr() + " " + JsonSyntax.fault(e));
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
    spool.add(columns.row(line, JsonValues.read(json)));
  }
}
