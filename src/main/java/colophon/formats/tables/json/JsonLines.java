package colophon.formats.tables.json;

import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Spool;
import colophon.formats.tables.rows.TableLimits;
import colophon.formats.tables.rows.TextWindow;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads a file with one object on each line. A bad line costs only itself. */
final class JsonLines {
  private static final int LINES_SAMPLED = 10;

  private JsonLines() {}

  static boolean hasAnObjectPerLine(TextWindow text) {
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

  static void read(TextWindow text, JsonColumns columns, Spool spool) throws IOException {
    while (!text.isAtEnd()) {
      int end = text.endOfLine(0);
      String line = text.text(0, end);
      if (end > TableLimits.ROW_LENGTH) {
        spool.add(TableLimits.longRow(text.line()));
      } else if (!line.isBlank()) {
        spool.add(parse(text.line(), line, columns));
      }
      text.consume(end);
    }
  }

  private static Row parse(int line, String text, JsonColumns columns) throws IOException {
    try (JsonParser json = JsonSyntax.PARSERS.createParser(text)) {
      json.nextToken();
      JsonNode value = JsonValues.read(json);
      return json.nextToken() == null
          ? columns.row(line, value)
          : Row.faulty(line, "The line holds more than one JSON value.");
    } catch (JsonProcessingException e) {
      return Row.faulty(line, "The line " + JsonSyntax.fault(e));
    }
  }
}
