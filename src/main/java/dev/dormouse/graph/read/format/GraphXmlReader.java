package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.text.Malformed;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/**
 * GraphML and GEXF, which differ mainly in how they declare and give attributes.
 *
 * <p>JGraphT's importers are not used. They load external entities, stop at an attribute type that
 * they do not know, and skip hyperedges and GEXF's nested nodes without a word.
 */
final class GraphXmlReader {

  /** The attributes that are declared for nodes, or for edges. */
  private static final class Keys {
    final Map<String, String> names = new HashMap<>();
    final Map<String, String> defaults = new HashMap<>();
  }

  private final XmlElements in;
  private final Draft draft;
  private final Keys nodeKeys = new Keys();
  private final Keys edgeKeys = new Keys();

  private boolean seenGraph;
  private boolean directed;

  private GraphXmlReader(XmlElements in, Draft draft) {
    this.in = in;
    this.draft = draft;
  }

  static void read(XmlElements in, Format format, Draft draft) throws XMLStreamException {
    draft.format = format;
    GraphXmlReader reader = new GraphXmlReader(in, draft);
    in.children(reader::atTop);
    if (!reader.seenGraph) {
      throw new Malformed(1, "the file has no graph element");
    }
  }

  private void atTop(String name) throws XMLStreamException {
    if (name.equals("key")) {
      declare(in.attribute("for"), in.attribute("attr.name"));
    } else if (name.equals("graph") && !seenGraph) {
      seenGraph = true;
      graph();
    } else if (name.matches("nodes?|edges?")) {
      throw new Malformed(in.line(), "a " + name + " element is outside the graph");
    } else {
      if (name.equals("graph")) {
        draft.severalGraphs();
      }
      in.text();
    }
  }

  private void declare(String owner, String title) throws XMLStreamException {
    String id = in.attribute("id");
    String name = (title.isEmpty() ? id : title).toLowerCase(Locale.ROOT);
    List<Keys> owners =
        owner.equals("node")
            ? List.of(nodeKeys)
            : owner.equals("edge")
                ? List.of(edgeKeys)
                : owner.matches("all|") ? List.of(nodeKeys, edgeKeys) : List.of();
    owners.forEach(keys -> keys.names.put(id, name));
    in.children(
        child -> {
          String text = in.text();
          owners.stream()
              .filter(keys -> child.equals("default"))
              .forEach(keys -> keys.defaults.put(name, text));
        });
  }

  private void graph() throws XMLStreamException {
    boolean outer = directed;
    directed =
        in.attribute("edgedefault").equalsIgnoreCase("directed")
            || in.attribute("defaultedgetype").equalsIgnoreCase("directed");
    in.children(this::inGraph);
    directed = outer;
  }

  private void inGraph(String name) throws XMLStreamException {
    switch (name) {
      case "graph" -> graph();
      case "nodes", "edges" -> in.children(this::inGraph);
      case "node" -> node();
      case "edge" -> edge();
      case "attributes" -> {
        String owner = in.attribute("class");
        in.children(attribute -> declare(owner, in.attribute("title")));
      }
      case "hyperedge" -> throw new Malformed(in.line(), "hyperedges are not supported");
      default -> in.text();
    }
  }

  private void node() throws XMLStreamException {
    int vertex = draft.declare(in.attribute("id"), in.line());
    draft.describe(vertex, attributes(nodeKeys));
  }

  private void edge() throws XMLStreamException {
    String source = in.attribute("source");
    String target = in.attribute("target");
    String own = (in.attribute("directed") + in.attribute("type")).toLowerCase(Locale.ROOT);
    Way way = draft.way(own.isEmpty() ? directed : own.equals("true") || own.equals("directed"));
    int line = in.line();
    Map<String, String> given = attributes(edgeKeys);
    if (draft.format == Format.GEXF) {
      given.putIfAbsent(EdgeValues.WEIGHT, "1");
    }
    draft.linkLater(source, target, () -> way, line, name -> given.getOrDefault(name, ""));
  }

  /** Consumes a node or an edge, which may hold more of the graph. */
  private Map<String, String> attributes(Keys keys) throws XMLStreamException {
    Map<String, String> found = new HashMap<>(keys.defaults);
    in.copy(found, "label", EdgeValues.WEIGHT);
    in.children(
        child -> {
          switch (child) {
            case "data" -> found.put(nameOf(keys, in.attribute("key")), in.text());
            case "attvalues" -> in.children(value -> gexfValue(keys, found));
            case "position" -> {
              in.copy(found, "x", "y", "z");
              in.text();
            }
            default -> inGraph(child);
          }
        });
    return found;
  }

  private void gexfValue(Keys keys, Map<String, String> found) throws XMLStreamException {
    String id = in.attribute(in.attribute("for").isEmpty() ? "id" : "for");
    found.put(nameOf(keys, id), in.attribute("value"));
    in.text();
  }

  private static String nameOf(Keys keys, String id) {
    return keys.names.getOrDefault(id, id.toLowerCase(Locale.ROOT));
  }
}
