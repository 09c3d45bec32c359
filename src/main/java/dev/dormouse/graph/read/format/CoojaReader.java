package dev.dormouse.graph.read.format;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.ReaderNote;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.NumberColumn;
import dev.dormouse.graph.read.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLStreamException;

/**
 * A Cooja simulation: motes beside or inside their type, and a radio medium that either lists its
 * links or has a range. The links get values only if deliveries are asked for.
 */
final class CoojaReader {
  /** One direction of a link that the medium lists. */
  private record Link(Map<String, String> values, int line) {
    String get(String field) {
      return values.getOrDefault(field, "");
    }
  }

  private final XmlElements in;
  private final Draft draft;
  private final List<Link> links = new ArrayList<>();
  private String medium = "";
  private Optional<Double> range = Optional.empty();
  private double sendRatio = 1;
  private double receiveRatio = 1;

  private CoojaReader(XmlElements in, Draft draft) {
    this.in = in;
    this.draft = draft;
  }

  static void read(XmlElements in, Draft draft) throws XMLStreamException {
    draft.format = Format.COOJA;
    CoojaReader reader = new CoojaReader(in, draft);
    if (draft.options.asksForDeliveries()) {
      draft.values.byDefault("pdr");
    }
    // A plugin beside the simulation refers to motes by elements of the same name.
    in.children(
        name -> in.children(name.equals("simulation") ? reader::inSimulation : other -> in.text()));
    if (draft.ids.size() == 0) {
      throw new Malformed(in.line(), "this Cooja simulation has no motes");
    } else if (reader.medium.equals("DirectedGraphMedium") && draft.options.radius().isEmpty()) {
      reader.addLinks();
    } else {
      reader.joinByRange();
    }
  }

  private void inSimulation(String name) throws XMLStreamException {
    switch (name) {
      case "radiomedium" ->
          medium = in.children(this::inSimulation).strip().replaceFirst("(?s).*\\.", "");
      case "motetype" -> in.children(this::inSimulation);
      case "transmitting_range" -> range = Optional.of(Math.abs(number()));
      case "success_ratio", "success_ratio_tx" -> sendRatio = ratio();
      case "success_ratio_rx" -> receiveRatio = ratio();
      case "edge" -> link();
      case "mote" -> mote();
      default -> in.text();
    }
  }

  private double number() throws XMLStreamException {
    return NumberColumn.withPoint(in.text().strip(), in.line());
  }

  /** A ratio that nobody needs is not checked. */
  private double ratio() throws XMLStreamException {
    if (!draft.values.areWanted()) {
      in.text();
      return 1;
    }
    return number();
  }

  private void link() throws XMLStreamException {
    int line = in.line();
    Map<String, String> found = new HashMap<>(Map.of("ratio", "1"));
    in.children(
        part -> found.put(part, in.children(field -> found.put(field, in.text().strip())).strip()));
    found.putIfAbsent("source", found.getOrDefault("src", ""));
    links.add(new Link(found, line));
  }

  private void addLinks() {
    draft.directed();
    draft.note("the links are those that the radio medium lists");
    if (draft.values.wanted().filter("ratio"::equalsIgnoreCase).isPresent()) {
      draft.values.called("pdr");
    }
    for (Link link : links) {
      if (!link.values().getOrDefault("channel", "-1").equals("-1")) {
        draft.note(
            "the links are bound to channels, which Dormouse does not model: a link on any channel counts");
      }
      if (!draft.values.areProbabilities() && Numbers.isSame(link.get("ratio"), "0")) {
        draft.note(ReaderNote.DEAD_LINKS.words());
        continue;
      }
      UnaryOperator<String> value =
          name -> link.get(draft.values.areProbabilities() ? "ratio" : name);
      draft.linkLater(link.get("source"), link.get("radio"), () -> Way.ONE, link.line(), value);
    }
  }

  /**
   * Cooja's UDGM loses more with the square of the distance, up to its ratio at the end of the
   * range.
   */
  private void joinByRange() {
    draft.placesOnly(range);
    if (!draft.values.areProbabilities()) {
      return;
    }
    switch (medium) {
      case "UDGM" ->
          draft.deliversByDistance(reach -> sendRatio * (1 - reach * reach * (1 - receiveRatio)));
      case "UDGMConstantLoss" -> draft.deliversByDistance(reach -> sendRatio * receiveRatio);
      default ->
          throw new InputException(
              "Deliveries by distance are known for Cooja's UDGM and"
                  + " UDGMConstantLoss, and this simulation's radio medium is "
                  + Malformed.quote(medium)
                  + ".");
    }
  }

  private void mote() throws XMLStreamException {
    int line = in.line();
    Map<String, String> found = new HashMap<>();
    in.children(
        part ->
            in.children(
                field -> {
                  if (field.equals("pos")) {
                    in.copy(found, "x", "y", "z");
                  }
                  found.put(field, in.text().strip());
                }));
    found.keySet().retainAll(Set.of("id", "x", "y", "z"));
    draft.describe(
        draft.declare(found.getOrDefault("id", Integer.toString(draft.ids.size() + 1)), line),
        found);
  }
}
