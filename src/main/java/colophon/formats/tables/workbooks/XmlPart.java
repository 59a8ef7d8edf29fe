package colophon.formats.tables.workbooks;

import colophon.formats.files.UnreadableFileException;
import colophon.formats.files.Zip;
import colophon.formats.tables.rows.TableLimits;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.codehaus.stax2.XMLInputFactory2;

/** Walks the elements of a workbook's part, in bounded memory and with no DTD. */
public final class XmlPart implements AutoCloseable {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_BYTES_BETWEEN_TAGS = 16 << 20;

  private final InputStream bytes;
  private final XMLStreamReader xml;
  private int depth;
  private long bytesSinceTag;

  XmlPart(InputStream source, IntConsumer onRead) {
    bytes =
        new ProxyInputStream(source) {
          @Override
          protected void afterRead(int count) {
            onRead.accept(Math.max(count, 0));
            bytesSinceTag += count;
            if (bytesSinceTag > MAX_BYTES_BETWEEN_TAGS) {
              throw new UnreadableFileException(
                  "The workbook has a cell of far over " + TableLimits.ROW_LENGTH + " characters.");
            }
          }
        };
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // Parsed lazily, malformed text would fail later, with an unchecked exception.
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    try {
      xml = factory.createXMLStreamReader(bytes);
    } catch (XMLStreamException e) {
      throw Zip.damaged();
    }
  }

  public int depth() {
    return depth;
  }

  /** Moves to the next element, at any depth, inside the one that was opened at this depth. */
  public boolean nextWithin(int outer) {
    while (depth >= outer) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_DOCUMENT) {
        depth = -1;
      }
    }
    return false;
  }

  public boolean is(String name) {
    return xml.isStartElement() && xml.getLocalName().equals(name);
  }

  /** In any namespace, and empty if absent. */
  public String attribute(String name) {
    for (int index = 0; index < xml.getAttributeCount(); index++) {
      if (xml.getAttributeLocalName(index).equals(name)) {
        return xml.getAttributeValue(index);
      }
    }
    return "";
  }

  /** Whether the attribute has this value in any of the namespaces that define it. */
  public boolean hasAttribute(String name, String value) {
    for (int index = 0; index < xml.getAttributeCount(); index++) {
      if (xml.getAttributeLocalName(index).equals(name)
          && xml.getAttributeValue(index).equals(value)) {
        return true;
      }
    }
    return false;
  }

  public int number(String attribute, int otherwise) {
    String digits = attribute(attribute);
    return digits.isEmpty() ? otherwise : parseNumber(digits);
  }

  public static int parseNumber(String digits) {
    try {
      return Integer.parseInt(digits.strip());
    } catch (NumberFormatException e) {
      throw Zip.damaged();
    }
  }

  /** As {@link #nextWithin(int)}, and appends the text on the way until it is past the limit. */
  public boolean nextWithin(int outer, StringBuilder text, int limit) {
    while (depth >= outer) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if ((xml.isCharacters() || event == XMLStreamConstants.CDATA) && text.length() <= limit) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    return false;
  }

  /** Moves to the end of the element that has just been opened. */
  public void skip() {
    for (int element = depth; depth >= element; ) {
      next();
    }
  }

  private int next() {
    try {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        bytesSinceTag = 0;
        if (++depth > MAX_DEPTH) {
          throw Zip.damaged();
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
      return event;
    } catch (XMLStreamException e) {
      throw Zip.damaged();
    }
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
