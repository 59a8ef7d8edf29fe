package colophon.formats.tables.workbooks.xlsx;

import colophon.formats.files.Upload;
import colophon.formats.tables.workbooks.Archive;
import colophon.formats.tables.workbooks.FormatCodes;
import colophon.formats.tables.workbooks.SharedStrings;
import colophon.formats.tables.workbooks.Sheet;
import colophon.formats.tables.workbooks.SheetSource;
import colophon.formats.tables.workbooks.XmlPart;
import java.io.IOException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The sheets of an xlsx file. */
public final class XlsxSheets implements SheetSource {
  private final Archive archive;
  private final Iterator<Workbook.Entry> entries;
  private final boolean from1904;
  private final SharedStrings strings;
  private final FormatCodes formats = new FormatCodes();
  private @Nullable XmlPart current;

  public XlsxSheets(Upload upload, Archive archive) throws IOException {
    this.archive = archive;
    Workbook workbook = Workbook.of(archive);
    entries = workbook.sheets().iterator();
    from1904 = workbook.from1904();
    SharedStrings.Builder texts = new SharedStrings.Builder(upload);
    if (workbook.stringsPart() != null) {
      readStrings(workbook.stringsPart(), texts);
    }
    strings = texts.build();
    if (workbook.stylesPart() != null) {
      readStyles(workbook.stylesPart());
    }
  }

  @Override
  public String format() {
    return "xlsx";
  }

  @Override
  public @Nullable Sheet next() throws IOException {
    close();
    if (!entries.hasNext()) {
      return null;
    }
    Workbook.Entry entry = entries.next();
    current = archive.open(entry.part());
    SheetRows rows = new SheetRows(current, strings, formats, from1904);
    return new Sheet(entry.name(), entry.hidden(), rows, rows.merged);
  }

  @Override
  public void close() throws IOException {
    if (current != null) {
      current.close();
      current = null;
    }
  }

  private void readStrings(String part, SharedStrings.Builder texts) throws IOException {
    try (XmlPart xml = archive.open(part)) {
      while (xml.nextWithin(0)) {
        if (xml.is("si")) {
          texts.add(CellValues.read(xml));
        }
      }
    }
  }

  private void readStyles(String part) throws IOException {
    try (XmlPart xml = archive.open(part)) {
      while (xml.nextWithin(0) && !xml.is("cellXfs")) {
        if (xml.is("numFmt")) {
          formats.define(xml.number("numFmtId", 0), xml.attribute("formatCode"));
        }
      }
      int list = Math.max(xml.depth(), 0);
      while (xml.nextWithin(list)) {
        if (xml.is("xf")) {
          formats.addStyle(xml.number("numFmtId", 0));
        }
      }
    }
  }
}
