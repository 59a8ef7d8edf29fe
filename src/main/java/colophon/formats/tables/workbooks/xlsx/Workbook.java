package colophon.formats.tables.workbooks.xlsx;

import colophon.formats.files.OtherFormats;
import colophon.formats.files.UnreadableFileException;
import colophon.formats.tables.workbooks.Archive;
import colophon.formats.tables.workbooks.XmlPart;
import colophon.platform.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The table of contents of an xlsx file. A part is the name of a file in its archive. */
record Workbook(
    List<Entry> sheets,
    @Nullable String stringsPart,
    @Nullable String stylesPart,
    boolean from1904) {
  record Entry(String name, String part, boolean hidden) {}

  private record Link(String type, String part) {}

  private static final int MAX_LINKS = 2_000;
  private static final int MAX_NAME_LENGTH = 200;

  static Workbook of(Archive archive) throws IOException {
    String main = partOfType(links(archive, ""), "officeDocument");
    if (main == null
        || !main.endsWith(".xml")
        || main.startsWith("word/")
        || main.startsWith("ppt/")) {
      throw refusal(archive);
    }
    Map<String, Link> links = links(archive, main);
    List<Entry> sheets = new ArrayList<>();
    boolean from1904 = false;
    try (XmlPart xml = archive.open(main)) {
      while (xml.nextWithin(0) && sheets.size() < MAX_LINKS) {
        Link link = xml.is("sheet") ? links.get(xml.attribute("id")) : null;
        if (link != null && link.type.equals("worksheet")) {
          sheets.add(
              new Entry(name(xml, "name"), link.part, xml.attribute("state").endsWith("idden")));
        } else if (xml.is("workbookPr")) {
          // An extension may have an element of the same name, without this attribute.
          from1904 |= List.of("1", "true").contains(xml.attribute("date1904"));
        }
      }
    }
    return new Workbook(
        sheets, partOfType(links, "sharedStrings"), partOfType(links, "styles"), from1904);
  }

  /** By id, the parts that this one refers to. */
  private static Map<String, Link> links(Archive archive, String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    if (archive.has(list)) {
      try (XmlPart xml = archive.open(list)) {
        while (xml.nextWithin(0) && links.size() < MAX_LINKS) {
          String target = name(xml, "Target");
          String type = name(xml, "Type");
          String path = Archive.key(target.startsWith("/") ? target : folder + target);
          if (archive.has(path)) {
            links.put(name(xml, "Id"), new Link(type.substring(type.lastIndexOf('/') + 1), path));
          }
        }
      }
    }
    return links;
  }

  private static String name(XmlPart xml, String attribute) {
    return Text.truncate(xml.attribute(attribute), MAX_NAME_LENGTH);
  }

  private static @Nullable String partOfType(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type.equals(type))
        .map(Link::part)
        .findFirst()
        .orElse(null);
  }

  private static UnreadableFileException refusal(Archive archive) {

    if (archive.has("xl/workbook.bin")) {
      return OtherFormats.refusal("a binary workbook (xlsb)", OtherFormats.SAVE_AS);
    }
    if (archive.has("Index/Document.iwa")) {
      return OtherFormats.refusal("an Apple Numbers file", OtherFormats.SAVE_AS);
    }
    if (archive.has("word/document.xml") || archive.has("META-INF/container.xml")) {
      return OtherFormats.refusal("a Word document or an e-book", OtherFormats.EXPORT);
    }
    return OtherFormats.refusal(
        "a zip archive that does not hold exactly one file", OtherFormats.UNPACK);
  }
}
