package colophon.formats.tables.workbooks;

import org.jspecify.annotations.Nullable;

/**
 * The value of a workbook's cell.
 *
 * @param currencySign null unless the cell is a number, and empty if that shows no currency
 */
public record Cell(String text, @Nullable String currencySign) {
  public static final Cell EMPTY = of("");

  public static Cell of(String text) {
    return new Cell(text, null);
  }
}
