package colophon.formats.records;

import colophon.formats.files.TextFile;
import colophon.platform.text.Text;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/**
 * The records of an XML file. A parser stops for good at the first malformed byte, so the file is
 * first cut at the records' tags, and each record is then parsed by itself. Whatever stands between
 * records, including a DOCTYPE, never reaches the parser.
 */
public final class XmlRecords {

  /**
   * The text of one record.
   *
   * @param name its element's name in lower case
   * @param fault why it cannot be parsed, if that is already known
   * @param unknownEntities the names of the entities that were left in the text as they are written
   */
  public record Chunk(
      String name, String xml, @Nullable String fault, Set<String> unknownEntities) {}

  private static final Pattern REFERENCE =
      Pattern.compile("&(?:(#[0-9]{1,7}|#x\\p{XDigit}{1,6}|[A-Za-z][\\w.-]{0,40});)?");
  private static final Pattern ELEMENT_PREFIX = Pattern.compile("^(</?)[\\w.-]+:");
  private static final Pattern PREFIXED_ATTRIBUTE =
      Pattern.compile("\\s[\\w.-]++:[\\w.-]++\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+')");

  private final XMLInputFactory parsers = XmlElement.safeParsers();
  private final XmlTokens tokens;
  private final Set<String> recordNames;
  private String token;

  /** The names are those of the elements that are records, in lower case. */
  public XmlRecords(TextFile file, Set<String> recordNames) throws IOException {
    this.tokens = new XmlTokens(file.open());
    this.recordNames = recordNames;
    this.token = tokens.next();
  }

  /** The next record, or null at the end of the file. */
  public @Nullable Chunk next() throws IOException {
    while (!token.isEmpty() && !recordNames.contains(nameAfter("<"))) {
      token = tokens.next();
    }
    if (token.isEmpty()) {
      return null;
    }
    String name = nameAfter("<");
    StringBuilder xml = new StringBuilder();
    Set<String> unknownEntities = new TreeSet<>();
    boolean closed = token.endsWith("/>");
    do {
      closed |= name.equals(nameAfter("</"));
      if (xml.length() <= XmlTokens.MAX_LENGTH) {
        xml.append(standalone(token, unknownEntities));
      }
      token = tokens.next();
    } while (!closed && !token.isEmpty() && !recordNames.contains(nameAfter("<")));
    String fault =
        xml.length() > XmlTokens.MAX_LENGTH
            ? "It has over " + XmlTokens.MAX_LENGTH + " characters."
            : closed ? null : "It has no end tag, so the file may be cut short.";
    return new Chunk(name, xml.toString(), fault, unknownEntities);
  }

  /** Throws {@link BadRecordException} if the record is not well-formed. */
  public XmlElement parse(Chunk chunk, UnaryOperator<String> names) {
    if (chunk.fault() != null) {
      throw new BadRecordException(chunk.fault());
    }
    try {
      return XmlElement.parse(parsers, chunk.xml(), names);
    } catch (XMLStreamException e) {
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new BadRecordException(
          "It is not well-formed XML: " + Text.truncate(Text.collapseSpaces(reason), 200));
    }
  }

  /** The local name of the current token if it is a tag that opens like this, or else "". */
  private String nameAfter(String opening) {
    if (!token.startsWith(opening)) {
      return "";
    }
    int start = opening.length();
    int end = start;
    for (; end < token.length() && " \t\r\n/>".indexOf(token.charAt(end)) < 0; end++) {
      start = token.charAt(end) == ':' ? end + 1 : start;
    }
    return token.substring(start, end).toLowerCase(Locale.ROOT);
  }

  /** Rewrites a token so that it needs neither the file's namespaces nor its DTD. */
  private static String standalone(String token, Set<String> unknownEntities) {
    if (token.startsWith("<![CDATA[")) {
      return token;
    } else if (token.startsWith("<!") || token.startsWith("<?")) {
      return "";
    }
    String text = token;
    if (text.startsWith("<") && text.indexOf(':') > 0) {
      text =
          PREFIXED_ATTRIBUTE
              .matcher(ELEMENT_PREFIX.matcher(text).replaceFirst("$1"))
              .replaceAll("");
    }
    return text.indexOf('&') < 0
        ? text
        : REFERENCE.matcher(text).replaceAll(found -> reference(found.group(1), unknownEntities));
  }

  /** The DTDs of ONIX 2.1 name the same characters as HTML. Any other "&amp;" is plain text. */
  private static String reference(@Nullable String name, Set<String> unknownEntities) {
    if (name == null) {
      return "&amp;";
    }
    String characters =
        name.startsWith("#")
            ? org.jsoup.parser.Parser.unescapeEntities("&" + name + ";", false)
            : Entities.getByName(name);
    if (characters.isEmpty()) {
      if (unknownEntities.size() < 10) {
        unknownEntities.add(name);
      }
      return "&amp;" + name + ";";
    }
    return characters
        .codePoints()
        .mapToObj(point -> "&#" + (point < ' ' && point != '\n' ? ' ' : point) + ";")
        .collect(Collectors.joining());
  }
}
