package dev.dormouse.graph.generate;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.support.Spelling;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The generators by name. Each takes time linear in its output. */
public final class Generators {
  private record Generator(List<String> parameters, Function<GeneratorArguments, Graph> build) {}

  private static final Pattern WITH_PARAMETER = Pattern.compile("[\\w-]+:\\s*\\w+\\s*=.*");
  private static final Map<String, Generator> ALL = new TreeMap<>();

  static {
    add("gnp", RandomGraphs::gnp, "n", "degree");
    add("path", Shapes::path, "n");
    add("star", Shapes::star, "n");
    add("complete", Shapes::complete, "n");
    add("cycle", Shapes::cycle, "n");
    add("grid", arguments -> Shapes.grid(arguments, false), "rows", "columns");
    add("torus", arguments -> Shapes.grid(arguments, true), "rows", "columns");
    add("hypercube", Shapes::hypercube, "dimension");
    add("geometric", RandomGraphs::geometric, "n", "degree", "radius");
    add("bipartite", RandomGraphs::bipartite, "n", "left", "right", "degree");
    add("regular", RegularGraph::generate, "n", "degree");
    add(
        "tree",
        arguments ->
            arguments.has("max-degree")
                ? RandomGraphs.boundedTree(arguments)
                : LibraryGraphs.tree(arguments),
        "n",
        "max-degree");
    add("barabasi-albert", LibraryGraphs::barabasiAlbert, "n", "attach", "degree");
    add("watts-strogatz", LibraryGraphs::wattsStrogatz, "n", "degree", "rewire");
  }

  private Generators() {}

  private static void add(
      String name, Function<GeneratorArguments, Graph> build, String... parameters) {
    ALL.put(name, new Generator(List.of(parameters), build));
  }

  /** Whether a text is meant as a generator: a known name, or any {@code name:key=value}. */
  public static boolean looksLikeOne(String text) {
    return text.startsWith(EdgesText.PREFIX)
        || ALL.containsKey(text.split(":", 2)[0])
        || WITH_PARAMETER.matcher(text).matches();
  }

  /** Builds the graph that a text names, with the given seed unless the text has its own. */
  public static Graph generate(String text, long seed) {
    return prepare(text, seed).get();
  }

  /** Refuses a text with an unknown generator or parameter, and builds nothing that is large. */
  public static void checkNames(String text) {
    prepare(text, 0);
  }

  private static Supplier<Graph> prepare(String text, long seed) {
    if (text.startsWith(EdgesText.PREFIX)) {
      Graph spelt = blaming(text, () -> EdgesText.parse(text));
      return () -> spelt;
    }
    String[] parts = text.split(":", 2);
    Generator generator = ALL.get(parts[0]);
    if (generator == null) {
      throw new InputException(
          "There is no generator " + parts[0] + ". " + Spelling.hint(parts[0], ALL.keySet()));
    }
    GeneratorArguments arguments =
        blaming(
            text,
            () ->
                new GeneratorArguments(
                    parts.length > 1 ? parts[1] : "", generator.parameters(), seed));
    return () -> blaming(text, () -> generator.build().apply(arguments));
  }

  /** Starts the error of some work with the text that it is about. */
  private static <T> T blaming(String text, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new InputException(text + ": " + e.getMessage(), e);
    }
  }
}
