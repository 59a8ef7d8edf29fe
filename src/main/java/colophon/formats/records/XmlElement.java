package colophon.formats.records;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * An element of one record, with everything in it. Names are in lower case and have no prefix.
 *
 * @param content texts and further elements, in the order of the file
 */
public record XmlElement(String name, Map<String, String> attributes, List<Object> content) {

  /** Stands for an element that is absent, so that a path can be followed without checks. */
  public static final XmlElement NONE = new XmlElement("", Map.of(), List.of());

  private static final int MAX_DEPTH = 100;

  /** Parses the text of one record. The function may give each element another name. */
  static XmlElement parse(XMLInputFactory parsers, String xml, UnaryOperator<String> names)
      throws XMLStreamException {
    XMLStreamReader events = parsers.createXMLStreamReader(new StringReader(xml));
    try {
      events.nextTag();
      return read(events, names, 1);
    } finally {
      events.close();
    }
  }

  /** A parser that reads no DTD, and so neither fetches nor expands anything. */
  static XMLInputFactory safeParsers() {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // With lazy parsing, malformed text would fail later, with an unchecked exception.
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    return factory;
  }

  public Stream<XmlElement> children() {
    return content.stream().filter(XmlElement.class::isInstance).map(XmlElement.class::cast);
  }

  /** The direct children of this name, in any case. Deeper elements belong to something else. */
  public Stream<XmlElement> all(String childName) {
    return children().filter(child -> child.name.equalsIgnoreCase(childName));
  }

  public XmlElement first(String childName) {
    return all(childName).findFirst().orElse(NONE);
  }

  /** The children whose code is one of the given ones, in the order of those codes. */
  public Stream<XmlElement> withCode(String childName, String codeName, String... codes) {
    return Stream.of(codes)
        .flatMap(code -> all(childName).filter(child -> child.text(codeName).equals(code)));
  }

  /** The text of the first of these children that has any, or else an empty text. */
  public String text(String... childNames) {
    return Stream.of(childNames)
        .flatMap(this::all)
        .map(XmlElement::ownText)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** All the text in this element, without white space at its ends. */
  public String ownText() {
    return appendText(new StringBuilder()).toString().strip();
  }

  public String attribute(String attributeName) {
    return attributes.getOrDefault(attributeName, "");
  }

  /** The content as HTML if it has elements, and otherwise its text, which may be escaped HTML. */
  public String markup() {
    return children().findAny().isEmpty() ? ownText() : "<div>" + innerHtml() + "</div>";
  }

  private String innerHtml() {
    return content.stream()
        .map(
            part ->
                part instanceof XmlElement child
                    ? child.content.isEmpty()
                        ? "<" + child.name + "/>"
                        : "<%1$s>%2$s</%1$s>".formatted(child.name, child.innerHtml())
                    : part.toString().replace("&", "&amp;").replace("<", "&lt;"))
        .collect(Collectors.joining());
  }

  private StringBuilder appendText(StringBuilder text) {
    for (Object part : content) {
      if (part instanceof XmlElement child) {
        child.appendText(text);
      } else {
        text.append(part);
      }
    }
    return text;
  }

  private static XmlElement read(XMLStreamReader events, UnaryOperator<String> names, int depth)
      throws XMLStreamException {
    if (depth > MAX_DEPTH) {
      throw new XMLStreamException("Elements are nested more than " + MAX_DEPTH + " deep");
    }
    String name = names.apply(events.getLocalName().toLowerCase(Locale.ROOT));
    Map<String, String> attributes = events.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
    for (int index = 0; index < events.getAttributeCount(); index++) {
      attributes.put(
          events.getAttributeLocalName(index).toLowerCase(Locale.ROOT),
          events.getAttributeValue(index));
    }
    List<Object> content = new ArrayList<>();
    for (int event = events.next();
        event != XMLStreamConstants.END_ELEMENT;
        event = events.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        content.add(read(events, names, depth + 1));
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        content.add(events.getText());
      }
    }
    return new XmlElement(name, attributes, content);
  }
}
