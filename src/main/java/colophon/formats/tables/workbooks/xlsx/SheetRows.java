package colophon.formats.tables.workbooks.xlsx;

import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.RowSource;
import colophon.formats.tables.rows.TableLimits;
import colophon.formats.tables.workbooks.Cell;
import colophon.formats.tables.workbooks.FormatCodes;
import colophon.formats.tables.workbooks.MergedCells;
import colophon.formats.tables.workbooks.RowBuilder;
import colophon.formats.tables.workbooks.SharedStrings;
import colophon.formats.tables.workbooks.XmlPart;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet. A formula gives its last result. */
final class SheetRows implements RowSource {
  private static final Pattern RANGE =
      Pattern.compile("([A-Z]{1,3})([0-9]{1,8}):[A-Z]{1,3}([0-9]{1,8})");

  final MergedCells merged = new MergedCells();
  private final XmlPart xml;
  private final SharedStrings strings;
  private final FormatCodes formats;
  private final boolean from1904;
  private int line;

  SheetRows(XmlPart xml, SharedStrings strings, FormatCodes formats, boolean from1904) {
    this.xml = xml;
    this.strings = strings;
    this.formats = formats;
    this.from1904 = from1904;
  }

  @Override
  public @Nullable Row read() {
    while (xml.nextWithin(0)) {
      if (xml.is("row")) {
        line = xml.number("r", line + 1);
        return readCells();
      }
      if (xml.is("mergeCell")) {
        readMerged();
      }
    }
    return null;
  }

  private Row readCells() {
    RowBuilder cells = new RowBuilder();
    int row = xml.depth();
    int column = -1;
    while (xml.nextWithin(row)) {
      if (xml.is("c") && !cells.isTooLong()) {
        column = Math.min(columnOf(xml.attribute("r"), column + 1), TableLimits.COLUMNS);
        cells.set(column, readCell());
      }
    }
    return cells.build(line);
  }

  private Cell readCell() {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    String value = CellValues.read(xml);
    if (value.isEmpty()) {
      return Cell.EMPTY;
    }
    return switch (type) {
      case "s" -> Cell.of(strings.get(XmlPart.parseNumber(value)));
      case "", "n" -> formats.ofStyle(style).number(value, from1904);
      case "b" -> Cell.of(String.valueOf(value.equals("1")));
      case "d" -> formats.ofStyle(style).isoDate(value);
      // An error such as #N/A is no value.
      case "e" -> Cell.EMPTY;
      default -> Cell.of(value);
    };
  }

  private void readMerged() {
    Matcher range = RANGE.matcher(xml.attribute("ref"));
    if (range.matches()) {
      merged.add(
          columnOf(range.group(1), 0),
          Integer.parseInt(range.group(2)),
          Integer.parseInt(range.group(3)));
    }
  }

  /** "AB7" is in column 27, counted from 0. */
  private static int columnOf(String reference, int otherwise) {
    int column = 0;
    for (int at = 0; at < reference.length() && column <= TableLimits.COLUMNS; at++) {
      char letter = reference.charAt(at);
      if (letter >= 'A' && letter <= 'Z') {
        column = column * 26 + letter - 'A' + 1;
      }
    }
    return column == 0 ? otherwise : column - 1;
  }
}
