package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.text.ReadLimits;
import java.io.Reader;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks an XML file's elements by their local names, in any letter case. It loads no entity and no
 * DTD.
 */
final class XmlElements {
  /** Takes an element, and must consume it. */
  interface Visitor {
    void visit(String name) throws XMLStreamException;
  }

  private final XMLStreamReader in;
  private int depth;

  XmlElements(Reader text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    in = factory.createXMLStreamReader(text);
  }

  /** Visits the root, and reads the file to its end. */
  void root(Visitor visitor) throws XMLStreamException {
    while (in.hasNext()) {
      if (in.next() == XMLStreamConstants.START_ELEMENT) {
        visitor.visit(name());
      }
    }
  }

  /** Consumes the current element. Visits its children, and returns the text between them. */
  String children(Visitor visitor) throws XMLStreamException {
    ReadLimits.checkNesting(++depth, line());
    StringBuilder text = new StringBuilder();
    while (in.next() != XMLStreamConstants.END_ELEMENT) {
      if (in.isStartElement()) {
        visitor.visit(name());
      } else if (in.isCharacters() && !(in.isWhiteSpace() && text.length() > 1000)) {
        ReadLimits.checkLength(text.append(in.getText()).length(), line());
      }
    }
    depth--;
    return text.toString();
  }

  /** Consumes the current element, and returns its own text. */
  String text() throws XMLStreamException {
    return children(child -> text());
  }

  private String name() {
    return in.getLocalName().substring(in.getLocalName().indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }

  /** An attribute of the current element, or an empty text. */
  String attribute(String key) {
    for (int i = 0; i < in.getAttributeCount(); i++) {
      if (in.getAttributeLocalName(i).equalsIgnoreCase(key)) {
        return in.getAttributeValue(i);
      }
    }
    return "";
  }

  /** Copies those of some attributes that the current element has. */
  void copy(Map<String, String> into, String... keys) {
    Stream.of(keys)
        .filter(key -> !attribute(key).isEmpty())
        .forEach(key -> into.put(key, attribute(key)));
  }

  int line() {
    return in.getLocation().getLineNumber();
  }
}
