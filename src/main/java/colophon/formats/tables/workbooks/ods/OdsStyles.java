package colophon.formats.tables.workbooks.ods;

import colophon.formats.tables.workbooks.CellFormat;
import colophon.formats.tables.workbooks.XmlPart;
import colophon.formats.values.amounts.Currencies;
import colophon.platform.text.Text;
import java.util.HashMap;
import java.util.Map;

/** What the styles of an ods file say about dates, currencies and hidden sheets. */
final class OdsStyles {
  private record Style(String parent, String dataStyle, boolean hidden) {}

  private static final int MAX_STYLES = 50_000;
  private static final int MAX_NAME_LENGTH = 100;
  private static final int MAX_ANCESTORS = 10;

  private final Map<String, Style> styles = new HashMap<>();
  private final Map<String, CellFormat> dataStyles = new HashMap<>();

  /** Reads a part up to its body, or else to its end. */
  void read(XmlPart xml) {
    while (xml.nextWithin(0) && !xml.is("body")) {
      if (styles.size() + dataStyles.size() >= MAX_STYLES) {
        continue;
      }
      if (xml.is("style")) {
        styles.put(name(xml, "name"), readStyle(xml));
      } else if (xml.is("date-style")) {
        dataStyles.put(name(xml, "name"), readDateStyle(xml));
      } else if (xml.is("number-style") || xml.is("currency-style")) {
        dataStyles.put(name(xml, "name"), readNumberStyle(xml));
      }
    }
  }

  static String name(XmlPart xml, String attribute) {
    return Text.truncate(xml.attribute(attribute), MAX_NAME_LENGTH);
  }

  boolean hides(String name) {
    Style style = styles.get(name);
    return style != null && style.hidden;
  }

  CellFormat format(String name) {
    Style style = styles.get(name);
    for (int step = 0; style != null && step < MAX_ANCESTORS; step++) {
      if (!style.dataStyle.isEmpty()) {
        return dataStyles.getOrDefault(style.dataStyle, CellFormat.GENERAL);
      }
      style = styles.get(style.parent);
    }
    return CellFormat.GENERAL;
  }

  private static Style readStyle(XmlPart xml) {
    String parent = name(xml, "parent-style-name");
    String dataStyle = name(xml, "data-style-name");
    boolean hidden = false;
    for (int style = xml.depth(); xml.nextWithin(style); ) {
      hidden |= xml.is("table-properties") && xml.attribute("display").equals("false");
    }
    return new Style(parent, dataStyle, hidden);
  }

  private static CellFormat readDateStyle(XmlPart xml) {
    boolean day = false;
    boolean month = false;
    boolean year = false;
    for (int style = xml.depth(); xml.nextWithin(style); ) {
      day |= xml.is("day");
      month |= xml.is("month");
      year |= xml.is("year");
    }
    return CellFormat.showing(day, month, year);
  }

  /** A format that was typed by hand has its currency as plain text. */
  private static CellFormat readNumberStyle(XmlPart xml) {
    String sign = "";
    for (int style = xml.depth(); xml.nextWithin(style); ) {
      if (xml.is("text") || xml.is("currency-symbol")) {
        StringBuilder text = new StringBuilder();
        xml.nextWithin(xml.depth(), text, MAX_NAME_LENGTH);
        String shown = Text.truncate(text.toString(), MAX_NAME_LENGTH).strip();
        sign = Currencies.isSign(shown) ? shown : sign;
      }
    }
    return new CellFormat(CellFormat.Kind.NUMBER, sign);
  }
}
