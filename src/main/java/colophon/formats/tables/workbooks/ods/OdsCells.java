package colophon.formats.tables.workbooks.ods;

import colophon.formats.tables.rows.TableLimits;
import colophon.formats.tables.workbooks.Cell;
import colophon.formats.tables.workbooks.CellFormat;
import colophon.formats.tables.workbooks.XmlPart;
import colophon.platform.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the value of one cell of an ods file. A formula gives its last result. */
final class OdsCells {
  private static final int MAX_SIGN_LENGTH = 10;

  private OdsCells() {}

  static Cell read(XmlPart xml, CellFormat format) {
    if (xml.hasAttribute("value-type", "error")) {
      xml.skip();
      return Cell.EMPTY;
    }
    Cell typed = typedValue(xml, format);
    if (typed == null) {
      return Cell.of(paragraphs(xml));
    }
    xml.skip();
    return typed;
  }

  /** Null if the cell's value is the text that it shows. */
  private static @Nullable Cell typedValue(XmlPart xml, CellFormat format) {
    return switch (xml.attribute("value-type")) {
      case "float", "percentage", "currency" -> {
        String code = Text.truncate(xml.attribute("currency"), MAX_SIGN_LENGTH);
        yield new CellFormat(CellFormat.Kind.NUMBER, code.isEmpty() ? format.currencySign() : code)
            .number(xml.attribute("value"), false);
      }
      case "date" -> format.isoDate(xml.attribute("date-value"));
      case "boolean" -> Cell.of(xml.attribute("boolean-value"));
      default -> {
        String value = xml.attribute("string-value");
        yield value.isEmpty() ? null : Cell.of(value);
      }
    };
  }

  private static String paragraphs(XmlPart xml) {
    StringBuilder text = new StringBuilder();
    boolean first = true;
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      if (xml.is("p") && text.length() <= TableLimits.ROW_LENGTH) {
        appendParagraph(xml, first ? text : text.append('\n'));
        first = false;
      } else {
        // Comments and drawings have paragraphs of their own.
        xml.skip();
      }
    }
    return text.toString();
  }

  private static void appendParagraph(XmlPart xml, StringBuilder text) {
    int paragraph = xml.depth();
    while (xml.nextWithin(paragraph, text, TableLimits.ROW_LENGTH)) {
      if (text.length() > TableLimits.ROW_LENGTH || xml.is("annotation") || xml.is("ruby-text")) {
        xml.skip();
      } else if (xml.is("s")) {
        // A few bytes can ask for billions of spaces, and a long run means no more than a short.
        text.append(" ".repeat(Math.max(0, Math.min(xml.number("c", 1), 100))));
      } else if (xml.is("tab")) {
        text.append('\t');
      } else if (xml.is("line-break")) {
        text.append('\n');
      }
    }
  }
}
