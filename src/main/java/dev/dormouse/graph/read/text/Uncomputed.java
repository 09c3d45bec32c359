package dev.dormouse.graph.read.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the formulas of a workbook that have no stored value. The library shows those just as it
 * shows a formula whose value is an empty text, so they are looked up in the XML, when first
 * needed.
 */
final class Uncomputed {
  private final byte[] workbook;
  private @Nullable Set<String> addresses;

  Uncomputed(byte[] workbook) {
    this.workbook = workbook;
  }

  /** Whether the cell at an address such as B4 is one, in some sheet. */
  boolean has(String address) throws IOException {
    if (addresses == null) {
      addresses = new HashSet<>();
      try (ZipInputStream parts = new ZipInputStream(new ByteArrayInputStream(workbook))) {
        while (parts.getNextEntry() != null) {
          findIn(CloseShieldInputStream.wrap(parts), addresses);
        }
      } catch (XMLStreamException e) {
        throw new IOException(e);
      }
    }
    return addresses.contains(address);
  }

  /**
   * It is asked only about formulas with no value, so any formula that is not marked as text
   * counts.
   */
  private static void findIn(InputStream part, Set<String> addresses) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = factory.createXMLStreamReader(part);
    String cell = "";
    while (xml.hasNext()) {
      String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
      if (element.equals("c")) {
        cell =
            "str".equals(xml.getAttributeValue(null, "t"))
                ? ""
                : String.valueOf(xml.getAttributeValue(null, "r"));
      } else if (element.equals("f")) {
        addresses.add(cell);
      }
    }
  }
}
