package dev.dormouse.graph.generate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.Distances;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.SplitMix;
import dev.dormouse.support.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The graphs that a claim is about: those that meet all of some conditions. Internal.
 *
 * @param maxDegree the largest degree that is allowed
 */
public record GraphClass(SortedSet<String> names, int maxDegree) {
  private static final String MAX_DEGREE = "max-degree=";

  private static final Map<String, Predicate<Graph>> CONDITIONS =
      new TreeMap<>(
          Map.of(
              "connected", Graphs::isConnected,
              "trees", GraphClass::isTree,
              "paths", graph -> graph.maxDegree() <= 2 && isTree(graph),
              "rings",
                  graph ->
                      graph.maxDegree() == 2
                          && graph.edges() == graph.vertices()
                          && Graphs.isConnected(graph),
              "bipartite", GraphClass::isBipartite));

  /**
   * Reads {@code any}, or some conditions with commas between them. Refuses a class that no graph
   * is in.
   */
  public static GraphClass parse(String text) {
    SortedSet<String> names = new TreeSet<>();
    int maxDegree = Integer.MAX_VALUE;
    for (String word : StringUtils.stripAll(StringUtils.split(text, ','))) {
      if (word.matches(MAX_DEGREE + "\\d{1,9}")) {
        maxDegree = Math.min(maxDegree, Integer.parseInt(word.substring(MAX_DEGREE.length())));
      } else if (CONDITIONS.containsKey(word)) {
        names.add(word);
      } else if (!word.equals("any")) {
        List<String> known =
            Stream.concat(CONDITIONS.keySet().stream(), Stream.of(MAX_DEGREE + "D")).toList();
        throw new InputException(
            "'"
                + word
                + "' is no class of graphs. "
                + Spelling.hint(word, known)
                + (word.startsWith("max") ? " D is a whole number." : ""));
      }
    }
    GraphClass parsed = new GraphClass(names, maxDegree);
    // Every class that has a graph has one of these.
    if (!parsed.isAll()
        && Stream.of("path:n=1", "cycle:n=4")
            .map(small -> Generators.generate(small, 0))
            .noneMatch(parsed::contains)) {
      throw new InputException("No graph is in the class " + text + ".");
    }
    return parsed;
  }

  private static boolean isTree(Graph graph) {
    return graph.edges() == graph.vertices() - 1 && Graphs.isConnected(graph);
  }

  private static boolean isBipartite(Graph graph) {
    int[] depths = Distances.from(graph, IntStream.of(graph.components()).distinct());
    return IntStream.range(0, depths.length)
        .allMatch(
            vertex -> graph.neighbours(vertex).allMatch(other -> depths[other] != depths[vertex]));
  }

  /** Whether it has a graph. */
  public boolean contains(Graph graph) {
    return graph.maxDegree() <= maxDegree
        && (names.isEmpty()
            || names.stream().allMatch(name -> requireNonNull(CONDITIONS.get(name)).test(graph)));
  }

  /** Whether it has every graph. */
  public boolean isAll() {
    return names.isEmpty() && maxDegree == Integer.MAX_VALUE;
  }

  /** Whether all its graphs are connected. */
  public boolean isConnected() {
    return names.stream().anyMatch(name -> !name.equals("bipartite"));
  }

  /**
   * A generator that gives a graph of this class under some seed: the given one, or else that with
   * a seed of its own.
   *
   * @param draws how many seeds are tried
   */
  public Optional<String> drawn(String generator, long seed, int draws) {
    boolean fixed =
        generator.startsWith(EdgesText.PREFIX) || generator.matches(".*[:,]\\s*seed\\s*=.*");
    SplitMix seeds = new SplitMix(seed, SplitMix.SEARCH_STREAM);
    String text = generator;
    for (int draw = 0; draw < (fixed ? 1 : draws); draw++) {
      if (isAll() || contains(Generators.generate(text, seed))) {
        return Optional.of(text);
      }
      text = generator + ",seed=" + seeds.nextInt(1_000_000);
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    Stream<String> degree =
        maxDegree == Integer.MAX_VALUE ? Stream.empty() : Stream.of(MAX_DEGREE + maxDegree);
    return isAll() ? "any" : Stream.concat(names.stream(), degree).collect(joining(","));
  }
}
