package dev.dormouse.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A graph by its ids, whatever their order. */
public record Shape(Set<String> vertices, Set<Set<String>> edges) {
  public static Shape of(Graph graph) {
    Shape shape = new Shape(new HashSet<>(), new HashSet<>());
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      assertThat(shape.vertices.add(graph.id(vertex))).as("ids are distinct").isTrue();
      for (int port = 0; port < graph.degree(vertex); port++) {
        shape.edges.add(Set.of(graph.id(vertex), graph.id(graph.neighbour(vertex, port))));
      }
    }
    return shape;
  }

  /** From a text such as {@code a~b/b~c/d}: edges, and lone vertices. */
  public static Shape parse(String text) {
    return ofLists(
        Stream.of(text.split("/", -1))
            .filter(item -> !item.isEmpty())
            .map(item -> List.of(item.split("~", -1))));
  }

  public static Shape ofLists(Stream<List<String>> items) {
    Shape shape = new Shape(new HashSet<>(), new HashSet<>());
    items.forEach(
        ids -> {
          shape.vertices.addAll(ids);
          if (ids.size() == 2) {
            shape.edges.add(Set.copyOf(ids));
          }
        });
    return shape;
  }
}
