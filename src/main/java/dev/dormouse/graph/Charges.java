package dev.dormouse.graph;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/** The input that says how full each node's battery is. Internal. */
public final class Charges {
  /** The input's name. */
  public static final String NAME = "charge";

  /** The name of the input that is 1 at a node that never runs down. */
  public static final String MAINS = "mains";

  private Charges() {}

  /**
   * Whether a column's name is that of the charges, as {@code Charge} and {@code charge (%)} are.
   */
  public static boolean isNamed(String column) {
    return column.matches("(?i)charge[^a-z]*(percent|pct)?[^a-z]*");
  }

  /** The input that holds the charges, if there is one. */
  public static Optional<String> column(Graph graph) {
    return graph.inputNames().contains(NAME)
        ? Optional.of(NAME)
        : graph.inputNames().stream().filter(Charges::isNamed).findFirst();
  }

  /**
   * Each vertex's charge from 0 to 1, from a column of shares or of percent. Without the column,
   * all are full.
   */
  public static double[] of(Graph graph, Consumer<String> notes) {
    double[] charges = new double[graph.vertices()];
    Optional<String> column = column(graph);
    Arrays.setAll(charges, vertex -> column.map(name -> graph.input(vertex, name)).orElse(1.0));
    double full = Shares.arePercent(column.orElse(NAME), charges) ? 100 : 1;
    for (int vertex = 0; vertex < charges.length; vertex++) {
      if (charges[vertex] < 0 || charges[vertex] > full) {
        throw new InputException(
            ("The charge of vertex %s is %s, but must be from 0 to %s."
                    + " Give all charges as shares such as 0.85, or in percent such as 85%%.")
                .formatted(graph.id(vertex), charges[vertex], full == 1 ? "1 (100%)" : "100%"));
      }
      charges[vertex] /= full;
    }
    if (full > 1) {
      notes.accept("the charges are read as percent");
    }
    return charges;
  }
}
