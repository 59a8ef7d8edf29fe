package colophon.formats.tables.workbooks.ods;

import colophon.formats.files.OtherFormats;
import colophon.formats.tables.workbooks.Archive;
import colophon.formats.tables.workbooks.Sheet;
import colophon.formats.tables.workbooks.SheetSource;
import colophon.formats.tables.workbooks.XmlPart;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The sheets of an ods file, which follow each other in one part. */
public final class OdsSheets implements SheetSource {
  private static final String CONTENT = "content.xml";
  private static final String STYLES = "styles.xml";
  private static final String MANIFEST = "META-INF/manifest.xml";

  /** A sheet is in the spreadsheet, which is in the body, which is in the root element. */
  private static final int SHEET_DEPTH = 4;

  private final OdsStyles styles = new OdsStyles();
  private final XmlPart xml;
  private int count;

  public OdsSheets(Archive archive) throws IOException {
    refuseEncrypted(archive);
    if (archive.has(STYLES)) {
      try (XmlPart shared = archive.open(STYLES)) {
        styles.read(shared);
      }
    }
    xml = archive.open(CONTENT);
    styles.read(xml);
    if (!xml.nextWithin(0) || !xml.is("spreadsheet")) {
      xml.close();
      throw OtherFormats.refusal("an OpenDocument file, but no spreadsheet", OtherFormats.EXPORT);
    }
  }

  public static boolean isOpenDocument(Archive archive) {
    return archive.has(CONTENT) || (archive.has(MANIFEST) && archive.has("encrypted-package"));
  }

  @Override
  public String format() {
    return "ods";
  }

  @Override
  public @Nullable Sheet next() {
    while (count < MAX_SHEETS && xml.nextWithin(0)) {
      if (xml.is("table") && xml.depth() == SHEET_DEPTH) {
        count++;
        OdsRows rows = new OdsRows(xml, styles);
        boolean hidden = styles.hides(xml.attribute("style-name"));
        return new Sheet(xml.attribute("name"), hidden, rows, rows.merged);
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  private static void refuseEncrypted(Archive archive) throws IOException {
    if (archive.has(MANIFEST)) {
      try (XmlPart manifest = archive.open(MANIFEST)) {
        while (manifest.nextWithin(0)) {
          if (manifest.is("encryption-data")) {
            throw OtherFormats.passwordRefusal();
          }
        }
      }
    }
  }
}
