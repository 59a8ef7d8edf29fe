package colophon.formats.tables.workbooks.xlsx;

import colophon.formats.tables.rows.TableLimits;
import colophon.formats.tables.workbooks.XmlPart;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the value of a cell or a shared string, without formula and phonetic guides. */
final class CellValues {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private CellValues() {}

  /** An overlong value is cut where it is sure to be still too long. */
  static String read(XmlPart xml) {
    StringBuilder text = new StringBuilder();
    int outer = xml.depth();
    while (xml.nextWithin(outer)) {
      if (xml.is("rPh")) {
        xml.skip();
      } else if (xml.is("t") || xml.is("v")) {
        int element = xml.depth();
        while (xml.nextWithin(element, text, 7 * TableLimits.ROW_LENGTH)) {
          xml.skip();
        }
      }
    }
    String value =
        text.indexOf("_x") < 0
            ? text.toString()
            : ESCAPE
                .matcher(text)
                .replaceAll(
                    found ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(found.group(1), 16))));
    return value.substring(0, Math.min(value.length(), TableLimits.ROW_LENGTH + 1));
  }
}
