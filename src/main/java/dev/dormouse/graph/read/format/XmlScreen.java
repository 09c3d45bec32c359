package dev.dormouse.graph.read.format;

import dev.dormouse.graph.Limits;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.ReadLimits;
import dev.dormouse.graph.write.GraphMlWriter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Stands between an XML file and JGraphT's importers, which would load external entities, stop at
 * an attribute type that they do not know, and skip hyperedges and GEXF's nested nodes without a
 * word.
 *
 * <p>It copies the elements and attributes that make the graph, and finds the faults that have a
 * line.
 */
final class XmlScreen {
  private static final Set<String> KEPT =
      Set.of(
          "graphml", "key", "default", "data", "gexf", "nodes", "edges", "graph", "node", "edge");
  private static final Set<String> KEPT_ATTRIBUTES =
      Set.of("id", "source", "target", "for", "attr.name", "key", "label");

  final StringBuilder copy = new StringBuilder();
  final IntArrayList edgeLines = new IntArrayList();
  final Map<String, Map<String, String>> attributes = new HashMap<>();

  private final XMLStreamReader in;
  private final Draft draft;
  private final List<String> ends = new ArrayList<>();
  private String node = "";
  private boolean seenGraph;

  XmlScreen(Reader text, Draft draft) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    this.in = factory.createXMLStreamReader(text);
    this.draft = draft;
  }

  /** Reads the whole file, declares its vertices and checks its edges' ends. */
  void screen() throws XMLStreamException {
    while (in.hasNext()) {
      if (in.next() == XMLStreamConstants.START_ELEMENT) {
        if (!name().matches("graphml|gexf")) {
          throw new Malformed(
              line(),
              "this XML is neither GraphML nor GEXF: it starts with " + Malformed.quote(name()));
        }
        draft.format = Format.named(name());
        element("", 1, true);
      }
    }
    if (!seenGraph) {
      throw new Malformed(1, "the file has no graph element");
    }
    for (int i = 0; i < ends.size(); i++) {
      draft.declared(ends.get(i), edgeLines.getInt(i / 2));
    }
  }

  private void element(String parent, int depth, boolean parentKept) throws XMLStreamException {
    ReadLimits.checkNesting(depth, line());
    String name = name();
    boolean kept = parentKept && !parent.equals("data") && admits(name, parent);
    // A GEXF node is closed at once, so that the nodes inside it become its siblings.
    boolean flat = draft.format == Format.GEXF && name.equals("node");
    if (kept) {
      open(name);
      copy.append(flat ? "</node>" : "");
    }
    while (in.next() != XMLStreamConstants.END_ELEMENT) {
      if (in.isStartElement()) {
        element(name, depth + 1, kept);
      } else if (kept && in.isCharacters() && (name.equals("data") || name.equals("default"))) {
        copy.append(GraphMlWriter.escape(in.getText()));
      }
    }
    copy.append(kept && !flat ? "</" + name + ">" : "");
  }

  private boolean admits(String name, String parent) {
    if (name.equals("hyperedge")) {
      throw new Malformed(line(), "hyperedges are not supported");
    } else if (name.equals("graph") && !parent.equals("node") && !parent.equals("edge")) {
      if (seenGraph) {
        draft.severalGraphs();
        return false;
      }
      seenGraph = true;
    } else if (name.equals("position") && parent.equals("node")) {
      Stream.of("x", "y", "z")
          .filter(axis -> !attribute(axis).isEmpty())
          .forEach(axis -> attributesOf(node).put(axis, attribute(axis)));
    }
    return KEPT.contains(name)
        && (!name.equals("data") || parent.equals("node"))
        && (!name.equals("default") || parent.equals("key"));
  }

  private void open(String name) {
    if (Stream.of("edgedefault", "defaultedgetype", "type")
            .anyMatch(key -> attribute(key).equalsIgnoreCase("directed"))
        || attribute("directed").equals("true")) {
      draft.directed();
    }
    if (name.equals("node")) {
      node = attribute("id");
      draft.declare(node, line());
    } else if (name.equals("edge")) {
      ends.addAll(List.of(attribute("source"), attribute("target")));
      edgeLines.add(line());
      Limits.checkHeap(400L * edgeLines.size(), "Reading this XML");
    }
    copy.append('<').append(name).append(name.equals("key") ? " attr.type=\"string\"" : "");
    for (String key : KEPT_ATTRIBUTES) {
      String value = attribute(key);
      copy.append(value.isEmpty() ? "" : " " + key + "=\"" + GraphMlWriter.escape(value) + "\"");
    }
    copy.append('>');
  }

  Map<String, String> attributesOf(String id) {
    return attributes.computeIfAbsent(id, absent -> new HashMap<>());
  }

  private String name() {
    return in.getLocalName().substring(in.getLocalName().indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }

  private String attribute(String key) {
    for (int i = 0; i < in.getAttributeCount(); i++) {
      if (in.getAttributeLocalName(i).equalsIgnoreCase(key)) {
        return in.getAttributeValue(i);
      }
    }
    return "";
  }

  private int line() {
    return in.getLocation().getLineNumber();
  }
}
