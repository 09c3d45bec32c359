package dev.dormouse.graph.generate;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.support.Spelling;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The generators by name. Each takes time linear in its output. */
public final class Generators {
  private record Generator(List<String> parameters, Function<GeneratorArguments, Graph> build) {}

  private static final Pattern WITH_PARAMETER = Pattern.compile("[\\w-]+:\\s*\\w+\\s*=.*");
  private static final Pattern SIZE = Pattern.compile("(?<=[:,])n=(\\d{1,18})(?=,|$)");
  private static final Map<String, Generator> ALL = new TreeMap<>();

  static {
    add("gnp", RandomGraphs::gnp, "n", "degree", "p");
    add("path", Shapes::path, "n");
    add("star", Shapes::star, "n");
    add("complete", Shapes::complete, "n");
    add("cycle", Shapes::cycle, "n");
    add("grid", arguments -> Shapes.grid(arguments, false), "rows", "columns", "n");
    add("torus", arguments -> Shapes.grid(arguments, true), "rows", "columns", "n");
    add("hypercube", Shapes::hypercube, "dimension", "n");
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
    return prepare(text, seed, false);
  }

  /** Refuses a text with any mistake, and builds nothing that is large. */
  public static void check(String text) {
    prepare(text, 0, true);
  }

  /** The parameters behind a generator's colon. A formula may have commas of its own. */
  public static List<String> parameters(String text) {
    return text.isBlank()
        ? List.of()
        : List.of(text.split(text.contains("(") ? ",(?=\\s*[\\w-]+\\s*=)" : ",", -1));
  }

  /** The n that a generator's text asks for, or 0. */
  public static long sizeOf(String text) {
    Matcher size = SIZE.matcher(text);
    return size.find() ? Long.parseLong(size.group(1)) : 0;
  }

  /** A generator without its n. */
  public static String withoutSize(String text) {
    return SIZE.matcher(text)
        .replaceFirst("")
        .replaceFirst("([:,]),", "$1")
        .replaceFirst("[:,]$", "");
  }

  private static Graph prepare(String text, long seed, boolean dry) {
    if (text.startsWith(EdgesText.PREFIX)) {
      return blaming(text, () -> EdgesText.parse(text));
    }
    String[] parts = text.split(":", 2);
    Generator generator = ALL.get(parts[0]);
    if (generator == null) {
      throw new InputException(
          "There is no generator " + parts[0] + ". " + Spelling.hint(parts[0], ALL.keySet()));
    }
    return blaming(
        text,
        () ->
            new GeneratorArguments(parts.length > 1 ? parts[1] : "", generator.parameters(), seed)
                .build(generator.build(), dry));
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
