package colophon.formats.tables.json;

import colophon.formats.files.TextFile;
import colophon.formats.files.UnreadableFileException;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Spool;
import colophon.formats.tables.rows.Table;
import colophon.formats.tables.rows.TextWindow;
import java.io.IOException;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** JSON and JSON Lines: each object is a row, and the header is the union of their keys. */
public final class JsonTable {
  private static final Pattern START =
      Pattern.compile("\\s*+(?:\\{\\s*+[\"'}]|\\[\\s*+(?:[\\[\\]{\"]|(?:null|\\d++)\\s*+,))");

  private JsonTable() {}

  public static boolean begins(String start) {
    return START.matcher(start).lookingAt();
  }

  public static Table of(TextFile file, ToIntFunction<Row> headerScore) throws IOException {
    JsonColumns columns = new JsonColumns();
    Spool spool = new Spool(file.upload());
    boolean lines = JsonLines.hasAnObjectPerLine(TextWindow.of(file));
    if (lines) {
      JsonLines.read(TextWindow.of(file), columns, spool);
    } else {
      new JsonDocument(columns, spool).read(file, headerScore);
    }
    if (columns.keys().isEmpty()) {
      throw new UnreadableFileException(
          "The JSON holds no books. Send an array of objects, such as [{\"title\": \"Emma\"}].");
    }
    return new Table(
        new Row(1, columns.keys()),
        spool.rows(null),
        (lines ? "JSON Lines, " : "JSON, ") + file.charset().name(),
        false,
        file.problems());
  }
}
