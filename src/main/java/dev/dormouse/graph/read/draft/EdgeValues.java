package dev.dormouse.graph.read.draft;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.NumberColumn;
import dev.dormouse.graph.read.text.Numbers;
import it.unimi.dsi.fastutil.ints.IntIntPair;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

  /** A name that ends as a delivery probability's does. */
  private static final Pattern SURELY_DELIVERY =
      Pattern.compile(
          "(?i).*(pdr|prr|delivery)([^a-z]*(ratio|rate|prob[a-z]*|percent(age)?|pct))*[^a-z]*");

  /**
   * One that only has such a word, and no word for another quantity. It counts if all values are
   * from 0 to 1.
   */
  private static final Pattern PERHAPS_DELIVERY =
      Pattern.compile("(?i)(?!.*(cost|time|delay|latency)).*(pdr|prr|delivery).*");

  private final NumberColumn numbers;
  private final GraphBuilder edges;
  private final Optional<String> noEdge;

  /** The ends of the links whose value is that of {@code --no-edge}. */
  private final List<IntIntPair> leftOut = new ArrayList<>();

  private Optional<String> wanted;
  private String called = "";
  private boolean allAreShares = true;
  private boolean percentSigns;
  private boolean unsaid;
  private boolean heededNoEdge;
  private long given;

  EdgeValues(ReadOptions options, GraphBuilder edges) {
    numbers = new NumberColumn(options.decimal());
    this.edges = edges;
    wanted = options.edgeValue();
    noEdge = options.noEdge();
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
    called = name;
  }

  /** Whether their name says that they are delivery probabilities. */
  public boolean areProbabilities() {
    return Stream.of(called, wanted.orElse(""))
        .anyMatch(
            name ->
                SURELY_DELIVERY.matcher(name).matches()
                    || (allAreShares && PERHAPS_DELIVERY.matcher(name).matches()));
  }

  /** The column that they are read as. */
  public NumberColumn numbers() {
    return numbers;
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
    String text = attribute.apply(wanted.get().toLowerCase(Locale.ROOT)).strip();
    heededNoEdge = true;
    if (noEdge.isPresent() && Numbers.isSame(text, noEdge.get())) {
      leftOut.add(IntIntPair.of(from, to));
      return;
    }
    try {
      add(from, to, way, read(text, line));
    } catch (Malformed e) {
      throw text.isEmpty() || NumberColumn.isNumber(text) ? e : mayMeanNoEdge(text, e, line);
    }
  }

  private Malformed mayMeanNoEdge(String text, Malformed fault, long line) {
    return new Malformed(
        line,
        fault.getMessage()
            + ". If it stands for no link, give --no-edge="
            + Malformed.quote(text)
            + (wanted.orElseThrow().equals(WEIGHT)
                ? ", and for a table also --edge-value with the number of its column"
                : ""),
        fault);
  }

  /** Whether any edge's value was compared with that of {@code --no-edge}. */
  public boolean heededNoEdge() {
    return heededNoEdge;
  }

  /** The value in a cell or an attribute, which an edge must have. */
  public double read(String text, long line) {
    if (text.isBlank()) {
      throw new Malformed(
          line,
          "this edge has no "
              + Malformed.quote(wanted.orElseThrow())
              + ". Give it a value or remove it, or name another value with --edge-value. Without --edge-value and thresholds, all edges are read with no values");
    }
    percentSigns |= text.contains("%");
    return numbers.read(text.strip(), line);
  }

  /** Adds an edge whose value is known. */
  public void add(int from, int to, Way way, double value) {
    if (way == Way.BOTH) {
      edges.edge(from, to, value);
    } else {
      edges.arc(from, to, value);
    }
    allAreShares &= value >= 0 && value <= 1;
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
    if (!leftOut.isEmpty()) {
      notes.accept(
          "links left out because their value is " + noEdge.orElseThrow() + ": " + leftOut.size());
    }
    Graph valued = withValues(graph, notes);
    return areProbabilities() ? Graphs.asDeliveries(valued) : valued;
  }

  private Graph withValues(Graph graph, Consumer<String> notes) {
    if (wanted.isEmpty() || graph.edges() == 0) {
      return graph;
    } else if (!graph.hasValues()) {
      throw new InputException("Its edges have no values for --edge-value or a threshold.");
    }
    long directions = Graphs.valuedDirections(graph);
    notes.accept(
        "edges keep their values from "
            + (wanted.get().equals(WEIGHT) && !called.isEmpty() ? called : wanted.get())
            + (percentSigns ? "; 85% is read as 0.85" : "")
            + (given > directions ? "; repeated rows give their mean" : ""));
    boolean listedBothWays =
        directions != graph.edges()
            || leftOut.stream().anyMatch(link -> graph.port(link.leftInt(), link.rightInt()) >= 0);
    if (unsaid && !listedBothWays) {
      notes.accept("no pair is listed both ways, so each value holds for both directions");
      return Graphs.mirrored(graph);
    }
    return graph;
  }
}
