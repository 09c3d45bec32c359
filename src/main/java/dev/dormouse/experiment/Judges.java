package dev.dormouse.experiment;

import static java.util.Objects.requireNonNull;

import dev.dormouse.algorithm.ldt.RankedTree;
import dev.dormouse.algorithm.mis.Verdict;
import dev.dormouse.check.Checker;
import dev.dormouse.check.MisCheck;
import dev.dormouse.check.TreeCheck;
import dev.dormouse.engine.Output;
import dev.dormouse.graph.Graph;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The judges of the bundled algorithms. */
final class Judges {
  static final Judge TREE = Judges::tree;

  private static final String TOO_LARGE =
      "its component has more nodes than the component-bound setting allows";

  private Judges() {}

  static Judgement mis(Judge.Case run) {
    return mis(run.graph(), run.execution().outputs(Boolean.class)::get);
  }

  /** A user's algorithm is judged by its own checker, or else by the type of its outputs. */
  static Judgement own(Judge.Case run) {
    List<Output<?>> outputs =
        run.execution().tallies().stream()
            .<Output<?>>map(tally -> requireNonNull(tally.output()))
            .toList();
    if (run.algorithm() instanceof Checker<?> checker) {
      return new Judgement().check("its own checker", () -> ask(checker, run.graph(), outputs));
    } else if (outputs.stream().allMatch(output -> output.value() instanceof Boolean)) {
      return mis(run);
    }
    return outputs.stream().allMatch(output -> output.value() instanceof Verdict)
        ? greedyByPriority(run)
        : new Judgement();
  }

  @SuppressWarnings(
      "unchecked") // A checker of another type fails at its first cast, and is caught.
  private static <T> Optional<String> ask(
      Checker<T> checker, Graph graph, List<Output<?>> outputs) {
    try {
      return requireNonNull(
          checker.check(graph, outputs.stream().map(output -> (T) output.value()).toList()));
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
      return Optional.of("The algorithm's checker threw " + e + ".");
    }
  }

  static Judgement mis(Graph graph, IntPredicate member) {
    BitSet mis = new BitSet();
    IntStream.range(0, graph.vertices()).filter(member).forEach(mis::set);
    Judgement judgement = new Judgement();
    judgement.mis = mis;
    return judgement
        .check("independent", () -> MisCheck.independent(graph, mis::get))
        .check("maximal", () -> MisCheck.maximal(graph, mis::get));
  }

  /** The order is that of the IDs that were handed out, whatever the nodes say. */
  static Judgement greedyById(Judge.Case run) {
    IntToLongFunction ids = run.ids();
    return inOrder(
        run.graph(),
        run.execution().outputs(Verdict.class),
        (a, b) -> Long.compare(ids.applyAsLong(a), ids.applyAsLong(b)));
  }

  /** The order is the one that the nodes drew, through LDT-MIS. */
  static Judgement greedy(Judge.Case run) {
    return inDrawnOrder(run.graph(), run.execution().outputs(Verdict.class), TOO_LARGE);
  }

  /** The order is the one that the nodes drew, as coins or priorities. */
  static Judgement greedyByPriority(Judge.Case run) {
    return inDrawnOrder(
        run.graph(),
        run.execution().outputs(Verdict.class),
        "it drew the same place in the order as a neighbour, or ran out of rounds");
  }

  private static Judgement inDrawnOrder(Graph graph, List<Verdict> verdicts, String whyGiveUp) {
    Comparator<Verdict> drawn =
        Comparator.comparingLong(Verdict::batch).thenComparingLong(Verdict::position);
    Judgement judgement =
        inOrder(graph, verdicts, (a, b) -> drawn.compare(verdicts.get(a), verdicts.get(b)));
    verdicts.stream()
        .mapToLong(Verdict::component)
        .filter(size -> size > 0)
        .max()
        .ifPresent(size -> judgement.facts.put("largestComponent", size));
    IntPredicate undecided = vertex -> verdicts.get(vertex).state() == Verdict.State.GAVE_UP;
    OptionalInt witness = IntStream.range(0, graph.vertices()).filter(undecided).findFirst();
    if (witness.isPresent() || judgement.failure != null) {
      Optional<String> collision = collision(graph, verdicts, witness);
      String why =
          collision.isPresent() ? "it could not build one tree on that component" : whyGiveUp;
      judgement.fail(
          collision.map(cause -> cause + " ").orElse("")
              + gaveUp(graph, undecided, why).orElse(judgement.failure));
    }
    return judgement;
  }

  private static Judgement inOrder(Graph graph, List<Verdict> verdicts, IntBinaryOperator order) {
    IntPredicate member = vertex -> verdicts.get(vertex).inMis();
    return mis(graph, member).check("greedy order", () -> MisCheck.greedy(graph, member, order));
  }

  private static Optional<String> gaveUp(Graph graph, IntPredicate gaveUp, String why) {
    int[] vertices = IntStream.range(0, graph.vertices()).filter(gaveUp).toArray();
    return vertices.length == 0
        ? Optional.empty()
        : Optional.of(
            "Vertex %s gave up (%s did in all): %s."
                .formatted(graph.id(vertices[0]), vertices.length, why));
  }

  /**
   * Looks for equal IDs among nodes that ran LDT-MIS together, and with the witness if there is
   * one.
   */
  private static Optional<String> collision(
      Graph graph, List<Verdict> verdicts, OptionalInt witness) {
    int[] component = graph.components((a, b) -> verdicts.get(a).ranWith(verdicts.get(b)));
    Map<List<Long>, Integer> holders = new HashMap<>();
    for (int vertex = 0; vertex < component.length; vertex++) {
      long id = verdicts.get(vertex).id();
      Integer other = id == 0 ? null : holders.put(List.of((long) component[vertex], id), vertex);
      if (other != null && component[vertex] == component[witness.orElse(vertex)]) {
        return Optional.of(
            "ID collision: vertices %s and %s, of one component, both drew the ID %s."
                .formatted(graph.id(other), graph.id(vertex), id));
      }
    }
    return Optional.empty();
  }

  private static Judgement tree(Judge.Case run) {
    Graph graph = run.graph();
    List<RankedTree.Place> places = run.execution().outputs(RankedTree.Place.class);
    List<TreeCheck.Claim> claims =
        places.stream()
            .map(
                p ->
                    new TreeCheck.Claim(
                        p.rootId(), p.depth(), p.parentId(), p.childIds(), p.rank(), p.size()))
            .toList();
    Judgement judgement = new Judgement();
    gaveUp(graph, vertex -> places.get(vertex).gaveUp(), TOO_LARGE).ifPresent(judgement::fail);
    judgement.facts.put(
        "trees", places.stream().filter(p -> !p.gaveUp() && p.parentId() == 0).count());
    judgement.facts.put(
        "largestDepth", places.stream().mapToLong(RankedTree.Place::depth).max().orElse(0));
    return judgement.check(
        "ranked spanning trees", () -> TreeCheck.check(graph, run.ids(), claims));
  }
}
