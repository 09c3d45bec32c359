package dev.dormouse.graph;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The input that says how full each node's battery is. Internal. */
public final class Charges {
  /** The input's name. */
  public static final String NAME = "charge";

  private Charges() {}

  /**
   * Each vertex's charge from 0 to 1, from a column of shares or of percent. Without the column,
   * all are full.
   */
  public static double[] of(Graph graph, Consumer<String> notes) {
    double[] charges = new double[graph.vertices()];
    Arrays.setAll(
        charges, vertex -> graph.inputNames().contains(NAME) ? graph.input(vertex, NAME) : 1);
    double full = Shares.arePercent(charges) ? 100 : 1;
    for (int vertex = 0; vertex < charges.length; vertex++) {
      if (charges[vertex] < 0 || charges[vertex] > full) {
        throw new InputException(
            "The charge of vertex %s is %s, but must be from 0 to %s. Give all charges as shares such as 0.85, or in percent such as 85%%."
                .formatted(graph.id(vertex), charges[vertex], full == 1 ? "1 (100%)" : "100%"));
      }
      charges[vertex] /= full;
    }
    if (full > 1) {
      notes.accept("the charges are read as percent");
    }
    return charges;
  }

  /** The same graph with other charges. It takes over the array. */
  public static Graph set(Graph graph, double[] charges) {
    Map<String, double[]> inputs = new LinkedHashMap<>(graph.attributes().inputs());
    inputs.put(NAME, charges);
    return Graphs.withInputs(graph, inputs);
  }
}
