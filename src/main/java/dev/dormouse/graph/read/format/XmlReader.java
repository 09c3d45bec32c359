package dev.dormouse.graph.read.format;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.TextInput;
import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.nio.EventDrivenImporter;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.gexf.SimpleGEXFEventDrivenImporter;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;

/** GraphML and GEXF, read by JGraphT from what {@link XmlScreen} lets through. */
public final class XmlReader {
  private static final Set<String> WANTED =
      Set.of("label", "name", "x", "y", "z", "longitude", "latitude");

  private XmlReader() {}

  public static void read(TextInput text, Draft draft) throws IOException {
    XmlScreen screen = screen(text, draft);
    EventDrivenImporter<String, Triple<String, String, Double>> importer = importer(draft.format);
    importer.addEdgeConsumer(
        edge ->
            draft.edges.edge(draft.ids.find(edge.getFirst()), draft.ids.find(edge.getSecond())));
    importer.addVertexAttributeConsumer(
        (owner, value) -> {
          String name = String.valueOf(owner.getSecond()).toLowerCase(Locale.ROOT);
          if (WANTED.contains(name)) {
            screen.attributesOf(owner.getFirst()).put(name, value.getValue());
          }
        });
    try {
      importer.importInput(new StringReader(screen.copy.toString()));
    } catch (ImportException e) {
      throw new InputException(
          "It is not valid "
              + draft.format
              + ": "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage()
              + ".",
          e);
    }
    if (draft.edges.pairs() + draft.edges.selfLoops() != screen.edgeLines.size()) {
      throw new InputException(
          "It is not valid " + draft.format + ": an edge element is in the wrong place.");
    }
    screen.attributes.forEach((id, attributes) -> draft.describe(draft.ids.find(id), attributes));
  }

  private static XmlScreen screen(TextInput text, Draft draft) throws IOException {
    // Blank lines before the declaration are not XML, but editors leave them.
    int blank = text.head().length() - text.head().stripLeading().length();
    long skippedLines =
        text.head()
            .substring(0, (int) text.skip(blank))
            .chars()
            .filter(next -> next == '\n')
            .count();
    try {
      XmlScreen screen = new XmlScreen(text, draft);
      screen.screen();
      return screen;
    } catch (XMLStreamException e) {
      long line =
          e.getLocation() == null
              ? text.line()
              : skippedLines + Math.max(1, e.getLocation().getLineNumber());
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new Malformed(
          line, "the XML is cut off or malformed (entities are not loaded): " + cause, e);
    }
  }

  private static EventDrivenImporter<String, Triple<String, String, Double>> importer(
      Format format) {
    if (format == Format.GEXF) {
      SimpleGEXFEventDrivenImporter gexf = new SimpleGEXFEventDrivenImporter();
      gexf.setSchemaValidation(false);
      return gexf;
    }
    GraphMLEventDrivenImporter graphMl = new GraphMLEventDrivenImporter();
    graphMl.setSchemaValidation(false);
    return graphMl;
  }
}
