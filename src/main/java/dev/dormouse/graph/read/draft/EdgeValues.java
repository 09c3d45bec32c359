package dev.dormouse.graph.read.draft;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Adds a file's edges to its graph, each with the value that {@code --edge-value} asks for. */
public final class EdgeValues {
  /** What a file says about the direction of an edge. */
  public enum Way {
    BOTH,
    ONE,
    /** As in a plain table, which is directed if it lists some pair both ways. */
    UNSAID;

    /** One way or both. */
    public static Way of(boolean directed) {
      return directed ? ONE : BOTH;
    }
  }

  /** What a format's own value is called. */
  public static final String WEIGHT = "weight";

  private static final Pattern PROBABILITY = Pattern.compile("(?i).*(pdr|prr|delivery).*");

  private final ReadOptions options;
  private final GraphBuilder edges;
  private Optional<String> wanted;
  private boolean probabilities;
  private boolean unsaid;
  private long given;

  EdgeValues(ReadOptions options, GraphBuilder edges) {
    this.options = options;
    this.edges = edges;
    wanted = options.edgeValue();
  }

  /** For a format whose values are kept unless others are asked for. */
  public void byDefault(String name) {
    wanted = wanted.or(() -> Optional.of(name));
  }

  /** The name or number that is asked for. */
  public Optional<String> wanted() {
    return wanted;
  }

  /** Whether any is. */
  public boolean areWanted() {
    return wanted.isPresent();
  }

  /** Says what the file calls the values. */
  public void called(String name) {
    probabilities = PROBABILITY.matcher(name).matches();
  }

  /** Whether their name says that they are delivery probabilities. */
  public boolean areProbabilities() {
    return probabilities || wanted.filter(PROBABILITY.asMatchPredicate()).isPresent();
  }

  /**
   * Adds an edge whose attributes have names in lower case. An empty text stands for one that it
   * lacks.
   */
  public void add(int from, int to, Way way, long line, UnaryOperator<String> attribute) {
    if (wanted.isEmpty() || from == to) {
      edges.edge(from, to);
      return;
    }
    add(from, to, way, read(attribute.apply(wanted.get().toLowerCase(Locale.ROOT)), line));
  }

  /** The value in a cell or an attribute, which an edge must have. */
  public double read(String text, long line) {
    if (text.isBlank()) {
      throw new Malformed(
          line, "this edge has no " + Malformed.quote(wanted.orElseThrow()) + " for --edge-value");
    }
    return Numbers.read(text.strip(), options.decimal(), line);
  }

  /** Adds an edge whose value is known. */
  public void add(int from, int to, Way way, double value) {
    if (way == Way.BOTH) {
      edges.edge(from, to, value);
    } else {
      edges.arc(from, to, value);
    }
    given += way == Way.BOTH ? 2 : 1;
    unsaid |= way == Way.UNSAID;
    if (edges.pairs() % 65_536 == 0) {
      Limits.checkHeap(60 * given, "Holding this graph's values");
    }
  }

  /** The same, in a format whose only value is its weight. */
  public void addWeighted(int from, int to, Way way, long line, Supplier<String> weight) {
    add(from, to, way, line, name -> name.equals(WEIGHT) ? weight.get() : "");
  }

  Graph finish(Graph graph, Consumer<String> notes) {
    if (wanted.isEmpty() || graph.edges() == 0) {
      return graph;
    } else if (!graph.hasValues()) {
      throw new InputException("Its edges have no values for --edge-value.");
    }
    long directions = Graphs.valuedDirections(graph);
    notes.accept(
        "edges keep their values from "
            + wanted.get()
            + (given > directions ? "; repeated rows give their mean" : ""));
    if (unsaid && directions == graph.edges()) {
      notes.accept("no pair is listed both ways, so each value holds for both directions");
      return Graphs.mirrored(graph);
    }
    return graph;
  }
}
