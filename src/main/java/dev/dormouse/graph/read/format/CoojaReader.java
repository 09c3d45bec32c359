package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.NumberColumn;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/**
 * A Cooja simulation: motes beside or inside their type, and the range of a unit-disk radio
 * environment.
 */
final class CoojaReader {
  private final XmlElements in;
  private final Draft draft;
  private Optional<Double> range = Optional.empty();

  private CoojaReader(XmlElements in, Draft draft) {
    this.in = in;
    this.draft = draft;
  }

  static void read(XmlElements in, Draft draft) throws XMLStreamException {
    draft.format = Format.COOJA;
    CoojaReader reader = new CoojaReader(in, draft);
    // A plugin beside the simulation refers to motes by elements of the same name.
    in.children(
        name -> in.children(name.equals("simulation") ? reader::inSimulation : other -> in.text()));
    if (draft.ids.size() == 0) {
      throw new Malformed(in.line(), "this Cooja simulation has no motes");
    }
    draft.placesOnly(reader.range);
  }

  private void inSimulation(String name) throws XMLStreamException {
    switch (name) {
      case "radiomedium", "motetype" -> in.children(this::inSimulation);
      case "transmitting_range" ->
          range = Optional.of(Math.abs(NumberColumn.withPoint(in.text().strip(), in.line())));
      case "mote" -> mote();
      default -> in.text();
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
                    Stream.of("x", "y", "z")
                        .filter(axis -> !in.attribute(axis).isEmpty())
                        .forEach(axis -> found.put(axis, in.attribute(axis)));
                  }
                  found.put(field, in.text().strip());
                }));
    found.keySet().retainAll(Set.of("id", "x", "y", "z"));
    draft.describe(
        draft.declare(found.getOrDefault("id", Integer.toString(draft.ids.size() + 1)), line),
        found);
  }
}
