package colophon.formats.tables.columns.meanings;

import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.UnreadableFileException;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the columns that the caller's {@code column} options name. */
final class Overrides {
  private static final Pattern POSITION = Pattern.compile("[1-9][0-9]{0,3}");

  private Overrides() {}

  /**
   * The field of each named column by its index, or empty for a column to ignore. An option names a
   * header exactly or loosely. A number that is no header names a position, counted from 1.
   */
  static Map<Integer, Optional<ImportField>> of(List<String> headers, ImportOptions options) {
    Map<Integer, Optional<ImportField>> fields = new HashMap<>();
    options.columns().forEach((key, field) -> add(key, field, headers, fields));
    return fields;
  }

  /** A number is not counted, because a row of data may have it in a cell. */
  static boolean names(String header, ImportOptions options) {
    return options.columns().keySet().stream()
        .anyMatch(
            key -> !POSITION.matcher(key.replaceFirst("^#", "")).matches() && isSame(key, header));
  }

  private static void add(
      String key,
      Optional<ImportField> field,
      List<String> headers,
      Map<Integer, Optional<ImportField>> fields) {
    for (int index = 0; index < headers.size(); index++) {
      if (key.equals(ImportOptions.keyOfPosition(index)) && !headers.contains(key)) {
        fields.put(index, field);
        return;
      }
    }
    boolean isPosition = POSITION.matcher(key).matches() && !headers.contains(key);
    if (isPosition && Integer.parseInt(key) <= headers.size()) {
      fields.put(Integer.parseInt(key) - 1, field);
      return;
    }
    if (headers.stream().noneMatch(header -> isSame(key, header))) {
      throw new UnreadableFileException(
          "The option column names \"%s\", but the file's headers are: %s"
              .formatted(Headers.tidy(key), Text.truncate(String.join(", ", headers), 500)));
    }
    for (int index = 0; index < headers.size(); index++) {
      if (key.equals(headers.get(index))) {
        fields.put(index, field);
      } else if (isSame(key, headers.get(index))) {
        fields.putIfAbsent(index, field);
      }
    }
  }

  private static boolean isSame(String key, String header) {
    return Words.joined(Headers.tidy(key)).equals(Words.joined(header));
  }
}
