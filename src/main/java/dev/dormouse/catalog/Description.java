package dev.dormouse.catalog;

import dev.dormouse.graph.Charges;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.problem.Problem;
import dev.dormouse.usercode.UserAlgorithm;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;

/**
 * All that Dormouse knows about one algorithm.
 *
 * @param name what {@code --algorithm} calls it
 * @param summary a line about it
 * @param builder makes it for a graph's size and some settings
 * @param problemName what it computes; empty for a user's, whose code and outputs must tell
 * @param problem gives that problem, with any checks that only this algorithm promises to pass
 * @param readsData whether its nodes may ask for weights and inputs, which workers must then be
 *     sent
 * @param work about how many awake rounds all nodes together take on a graph, where that can be far
 *     more than its size
 * @param userCode empty if it is part of Dormouse, and so always ends
 */
public record Description(
    String name,
    String summary,
    Function<Setup, Algorithm<?>> builder,
    String problemName,
    Function<Setup, Optional<Problem>> problem,
    boolean readsData,
    ToDoubleBiFunction<Graph, Setup> work,
    Optional<UserAlgorithm> userCode) {

  /** A bundled algorithm that reads no weights or inputs, and suits every graph. */
  static Description of(
      String name, String summary, Function<Setup, Algorithm<?>> builder, Problem problem) {
    return of(name, summary, builder, problem.label(), setup -> problem);
  }

  /** The same, where the checks depend on the settings. */
  static Description of(
      String name,
      String summary,
      Function<Setup, Algorithm<?>> builder,
      String problemName,
      Function<Setup, Problem> problem) {
    return new Description(
        name,
        summary,
        builder,
        problemName,
        problem.andThen(Optional::of),
        false,
        (graph, setup) -> 0,
        Optional.empty());
  }

  /** That of a user's algorithm. */
  public static Description of(UserAlgorithm code) {
    return new Description(
        code.name(),
        "A user's algorithm",
        setup -> code.build(setup.network()),
        "",
        setup -> Optional.empty(),
        true,
        (graph, setup) -> 0,
        Optional.of(code));
  }

  Description readingData() {
    return new Description(name, summary, builder, problemName, problem, true, work, userCode);
  }

  Description costing(ToDoubleBiFunction<Graph, Setup> estimate) {
    return new Description(
        name, summary, builder, problemName, problem, readsData, estimate, userCode);
  }

  /**
   * The graph as this algorithm gets it. A user's code gets a column of charges as it was written.
   */
  public Graph withCharges(Graph graph, Consumer<String> notes) {
    if (graph.inputNames().isEmpty() || Charges.column(graph).isEmpty()) {
      return graph;
    }
    if (equals(Baselines.FULLEST_FIRST)) {
      return Graphs.withInput(graph, Charges.NAME, Charges.of(graph, notes));
    }
    if (userCode
        .filter(
            code -> code.mentions(Charges.NAME) || code.mentions(Baselines.FULLEST_FIRST.name()))
        .isEmpty()) {
      notes.accept(
          "the algorithm ignores the charges, so a node that is nearly empty may become a head."
              + " fullest-first heeds them, and dormouse lifetime shows what that gains");
    }
    return graph;
  }

  /**
   * A note on each of some parameters whose name is nowhere in a user's code, as after a typing
   * mistake.
   */
  public List<String> unmentioned(Set<String> parameters) {
    return parameters.stream()
        .filter(parameter -> !spells(parameter))
        .sorted()
        .map(
            parameter ->
                "the algorithm's code does not mention the parameter "
                    + parameter
                    + ". Check how it is spelt, capitals included")
        .toList();
  }

  /** Whether it is a user's code, and has some text or name. */
  public boolean spells(String word) {
    return userCode.filter(code -> code.words().contains(word)).isPresent();
  }

  /** The hash of a user's code. */
  public Optional<String> fingerprint() {
    return userCode.map(UserAlgorithm::fingerprint);
  }

  /** What seems wrong with a user's code. */
  public List<String> warnings() {
    return userCode.map(UserAlgorithm::warnings).orElse(List.of());
  }

  /**
   * Why the algorithm would take too long to emulate, if its work is over some number of awake
   * rounds.
   */
  public Optional<String> tooSlow(Graph graph, Setup setup, double most) {
    double estimate = work.applyAsDouble(graph, setup);
    return estimate > most
        ? Optional.of(
            String.format(
                Locale.ROOT, "its nodes would be awake for about %.1e rounds in all", estimate))
        : Optional.empty();
  }

  /** The algorithm, as every node of a run gets it. */
  public Algorithm<?> build(Setup setup) {

    try {
      return builder.apply(setup);
    } catch (ArithmeticException e) {
      throw new InputException(
          "With " + setup.resolved() + " the schedule has more than 2^63 rounds.", e);
    }
  }
}
