package dev.dormouse.graph.read.draft;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.ReaderNote;
import dev.dormouse.graph.Sense;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.NumberColumn;
import dev.dormouse.graph.read.text.Numbers;
import it.unimi.dsi.fastutil.ints.IntIntPair;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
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

  /** The column that the values are read as. */
  public final NumberColumn numbers;

  private final GraphBuilder edges;
  private final ReadOptions options;
  private final Consumer<String> notes;
  private final Optional<String> noEdge;

  /** The ends of the links whose value is that of {@code --no-edge}. */
  private final List<IntIntPair> leftOut = new ArrayList<>();

  private Optional<String> wanted;
  private WayBack back;

  private boolean heardReverse;
  private boolean inbound;
  private boolean parallel;
  private Optional<Sense> ownSense = Optional.empty();
  private String called = "";
  private boolean allAreShares = true;
  private boolean percentSigns;
  private boolean unsaid;
  private boolean heededNoEdge;
  private long given;

  EdgeValues(ReadOptions options, GraphBuilder edges, Consumer<String> notes) {
    this.options = options;
    this.notes = notes;
    numbers = new NumberColumn(options.decimal());
    this.edges = edges;
    wanted = options.edgeValue();
    noEdge = options.noEdge();
    back = WayBack.of(wanted.orElse(""), options.reverseValue());
  }

  /** For a format whose values are kept unless others are asked for. */
  public void byDefault(String name) {
    wanted = wanted.or(() -> Optional.of(name));
    back = WayBack.of(wanted.get(), back.given());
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
    back = WayBack.of(name, back.given());
  }

  /** Says what the file calls the first end of a link, once the values have their name. */
  public void sourceIsCalled(String source) {
    inbound = back.leadsToSource(name(), source);
    if (inbound) {
      notes.accept(ReaderNote.OLSR_INBOUND.words());
    }
  }

  /** For a format in which several rows for one pair are links side by side. */
  public void hasParallelLinks() {
    parallel = true;
  }

  /** For a format that says which way its values are good, whatever their name. */
  public void haveSense(Sense sense) {
    ownSense = Optional.of(sense);
  }

  private String name() {
    return called.isEmpty() ? wanted.orElse("") : called;
  }

  private boolean areMeshviewers() {
    return name().equalsIgnoreCase("source_tq") || name().equalsIgnoreCase("target_tq");
  }

  /** The name or number of the value for the way back, if a row may have one. */
  public Optional<String> reverse() {
    return back.name();
  }

  /** Whether the attribute of some name is needed. */
  public boolean needs(String name) {
    return Stream.of(wanted, back.name())
        .flatMap(Optional::stream)
        .anyMatch(name::equalsIgnoreCase);
  }

  /**
   * Only the attributes of an edge that are needed, for a reader that adds its edges at the end.
   */
  public UnaryOperator<String> keep(UnaryOperator<String> attribute) {
    if (wanted.isEmpty()) {
      return name -> "";
    }
    String there = text(wanted, attribute);
    String returning = text(back.name(), attribute);
    return name -> name.equalsIgnoreCase(wanted.orElseThrow()) ? there : returning;
  }

  private static String text(Optional<String> name, UnaryOperator<String> attribute) {
    return name.map(known -> attribute.apply(known.toLowerCase(Locale.ROOT)).strip()).orElse("");
  }

  /** Whether their name says that they are delivery probabilities. */
  public boolean areProbabilities() {
    return Stream.of(called, wanted.orElse(""))
        .anyMatch(
            name ->
                SURELY_DELIVERY.matcher(name).matches()
                    || (allAreShares && PERHAPS_DELIVERY.matcher(name).matches()));
  }

  /**
   * Adds an edge whose attributes have names in lower case. An empty text stands for one that it
   * lacks.
   */
  public void add(int source, int target, Way way, long line, UnaryOperator<String> attribute) {
    int from = inbound ? target : source;
    int to = inbound ? source : target;
    if (wanted.isEmpty() || from == to) {
      edges.edge(from, to);
      return;
    }
    String there = text(wanted, attribute);
    String returning = text(back.name(), attribute);
    heededNoEdge = true;
    if (noEdge.isPresent()
        && (Numbers.isSame(there, noEdge.get())
            || (!returning.isEmpty() && Numbers.isSame(returning, noEdge.get())))) {
      leftOut.add(IntIntPair.of(from, to));
    } else if (returning.isEmpty()) {
      add(from, to, back.isNamed() ? Way.ONE : way, read(there, line));
    } else {
      heardReverse = true;
      double forward = read(there, line);
      double backward = read(returning, line);
      boolean unreported = areMeshviewers() && (forward == 0) != (backward == 0);
      if (unreported && options.keepsOneWay()) {
        notes.accept(ReaderNote.UNREPORTED.words());
        forward = forward == 0 ? backward : forward;
        backward = forward;
      } else if (unreported) {
        notes.accept(
            "a side with the value 0 did not report; --one-way keep gives it the other side's");
      }
      edges.edge(back.swapped() ? to : from, back.swapped() ? from : to, forward, backward);
      count(forward);
      count(backward);
    }
  }

  private void count(double value) {
    allAreShares &= value >= 0 && value <= 1;
    if (++given % 65_536 == 0) {
      Limits.checkHeap(60 * given, "Holding this graph's values");
    }
  }

  /** The reader has left out the value of {@code --no-edge} by itself. */
  public void heedsNoEdge() {
    heededNoEdge = true;
  }

  /** The value in a cell or an attribute, which an edge must have. */
  public double read(String text, long line) {
    if (text.isBlank()) {
      throw new Malformed(
          line,
          "this edge has no "
              + Malformed.quote(wanted.orElseThrow())
              + ". Give it a value or remove it, or name another value with --edge-value."
              + " Without --edge-value and thresholds, all edges are read with no values");
    }
    percentSigns |= text.contains("%");
    try {
      return numbers.read(text.strip(), line);
    } catch (Malformed e) {
      throw NumberColumn.isNumber(text) ? e : e.proposing(Flags.of("no-edge", text));
    }
  }

  /** Adds an edge whose value is known. */
  public void add(int from, int to, Way way, double value) {
    if (way == Way.BOTH) {
      edges.edge(from, to, value);
      count(value);
    } else {
      edges.arc(from, to, value);
    }
    count(value);
    unsaid |= way == Way.UNSAID;
  }

  /** The same, in a format whose only value is its weight. */
  public void addWeighted(int from, int to, Way way, long line, Supplier<String> weight) {
    add(from, to, way, line, name -> name.equals(WEIGHT) ? weight.get() : "");
  }

  /** Builds the graph, with the values and their sense. */
  Graph build(int vertices, IntFunction<String> ids) {
    if (noEdge.isPresent() && !heededNoEdge) {
      throw new InputException(
          "--no-edge is for the cells of a matrix, or for the values that --edge-value names,"
              + " and none were read. For a threshold, give --min-value or --max-value instead.");
    }
    Sense sense = ownSense.orElse(areProbabilities() ? Sense.DELIVERY : Sense.ofName(name()));
    if (keepsBest()) {
      Graphs.keepBest(
          edges, options.better().orElse(options.asksForDeliveries() ? Sense.DELIVERY : sense));
    }
    Graph graph = edges.build(vertices, ids);
    if (!leftOut.isEmpty()) {
      notes.accept(
          "links left out because their value is " + noEdge.orElseThrow() + ": " + leftOut.size());
    }
    Graph valued = withValues(graph);
    if (heardReverse) {
      notes.accept(ReaderNote.WAY_BACK.words() + back.name().orElseThrow());
    } else if (back.isNamed() && graph.edges() > 0) {
      throw new InputException(
          wanted.isEmpty()
              ? "--reverse-value needs --edge-value, for the way there."
              : "No edge has a value "
                  + back.name().orElseThrow()
                  + ", which --reverse-value names.");
    }
    return Graphs.withSense(valued, sense);
  }

  private boolean keepsBest() {
    return options.keepsBest().orElse(parallel || areMeshviewers());
  }

  private Graph withValues(Graph graph) {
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
            + (given > directions && !keepsBest() ? "; repeated rows give their mean" : ""));
    if (Graphs.repeatsDiffer(edges)) {
      notes.accept(
          keepsBest()
              ? ReaderNote.BEST_LINK.words()
              : "if the rows for one pair are links side by side, --parallel best keeps the best");
    }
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
