package colophon.exporting;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.fields.FieldType;
import org.jspecify.annotations.Nullable;

/** Keeps a spreadsheet from running a CSV cell as a formula, in a way that can be undone. */
public final class Formulas {
  /** The apostrophe is among them, so that one which belongs to the text survives. */
  private static final String RISKY_STARTS = "=+-@＝＋－＠'";

  private Formulas() {}

  /** An ISBN in the formula that keeps it text. It is the only formula that an export may hold. */
  record QuotedIsbn(@Nullable String isbn) {}

  static String cellOf(@Nullable Object value) {
    if (value instanceof QuotedIsbn quoted) {
      return "=\"" + requireNonNullElse(quoted.isbn(), "") + "\"";
    }
    return value instanceof Number ? value.toString() : guard(FieldType.toCell(value));
  }

  static String guard(String cell) {
    return isRisky(cell, 0) ? "'" + cell : cell;
  }

  public static String unguard(String cell) {
    return cell.startsWith("'") && isRisky(cell, 1) ? cell.substring(1) : cell;
  }

  private static boolean isRisky(String cell, int at) {
    return cell.length() > at && RISKY_STARTS.indexOf(cell.charAt(at)) >= 0;
  }
}
