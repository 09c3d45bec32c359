package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.TextInput;
import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.StringUtils;

/** Hands an XML file to the reader that its root element calls for. */
public final class XmlReader {
  private XmlReader() {}

  /** Reads GraphML, GEXF or a Cooja simulation. */
  public static void read(TextInput text, Draft draft) throws IOException {
    // Blank lines before the declaration are not XML, but editors leave them.
    int blank = text.head().length() - text.head().stripLeading().length();
    long skippedLines =
        StringUtils.countMatches(text.head().substring(0, (int) text.skip(blank)), '\n');
    try {
      XmlElements in = new XmlElements(text);
      in.root(
          name -> {
            switch (name) {
              case "graphml", "gexf" -> GraphXmlReader.read(in, Format.named(name), draft);
              case "simconf" -> CoojaReader.read(in, draft);
              default ->
                  throw new Malformed(
                      in.line(),
                      "this XML is neither GraphML nor GEXF nor a Cooja simulation: it starts with "
                          + Malformed.quote(name));
            }
          });
    } catch (XMLStreamException e) {
      long line =
          e.getLocation() == null
              ? text.line()
              : skippedLines + Math.max(1, e.getLocation().getLineNumber());
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      boolean ended = cause.matches("(?s).*(start and end within|Premature end).*");
      throw new Malformed(
          line,
          ended
              ? "the XML ends too soon; is it cut off?"
              : "the XML is malformed (entities are not loaded): " + cause,
          e);
    }
  }
}
