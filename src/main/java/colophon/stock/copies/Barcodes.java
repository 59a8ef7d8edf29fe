package colophon.stock.copies;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import com.google.zxing.oned.Code128Writer;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the numbers of labels and cards, and draws them. */
public final class Barcodes {
  private Barcodes() {}

  /** The modules of Code 128 as ones and zeros, or null if the text does not fit that code. */
  public static @Nullable String bars(String text) {
    if (!text.matches("[ -~]+")) {
      return null;
    }
    StringBuilder bars = new StringBuilder();
    for (boolean isDark : new Code128Writer().encode(text)) {
      bars.append(isDark ? '1' : '0');
    }
    return bars.toString();
  }

  /**
   * The next number of a sequence that is not in use.
   *
   * @param holder a query for the row that has {@code number}
   */
  public static String unusedNumber(
      Database database, String sequence, Sql holder, Set<String> alsoTaken) {
    Sql next =
        Sql.of(
            "select number from cast(nextval(cast(? as regclass)) as text) number where not exists"
                + " (?)",
            sequence,
            holder);
    return Stream.generate(() -> database.rows(next, row -> row.getString(1)))
        .flatMap(List::stream)
        .filter(number -> !alsoTaken.contains(number))
        .findFirst()
        .orElseThrow();
  }
}
