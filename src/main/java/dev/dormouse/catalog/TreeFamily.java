package dev.dormouse.catalog;

import dev.dormouse.algorithm.ldt.Construction;
import dev.dormouse.algorithm.ldt.Ldt;
import dev.dormouse.algorithm.ldt.MinimumForest;
import dev.dormouse.algorithm.ldt.RankedTree;
import dev.dormouse.algorithm.ldt.RootLeader;
import dev.dormouse.algorithm.ldt.Shuffle;
import dev.dormouse.algorithm.ldt.SpanningTree;
import dev.dormouse.algorithm.mis.LdtMis;
import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Network;
import dev.dormouse.problem.GreedyMis;
import dev.dormouse.problem.Leader;
import dev.dormouse.problem.RankedTrees;
import dev.dormouse.problem.SpanningForest;
import java.util.List;
import java.util.stream.IntStream;

/** The descriptions of the algorithms that build one spanning tree on each whole component. */
final class TreeFamily {
  /** One of the LDT constructions. */
  interface Constructor {
    Construction of(int componentBound, long idBound);
  }

  static final List<Description> MIS =
      List.of(
          Description.of(
                  "ldt-mis",
                  "Greedy MIS in a random order, over a spanning tree",
                  setup -> ldtMis(setup, Construction::awake),
                  GreedyMis.BY_SHUFFLE)
              .costing(TreeFamily::shuffleWork),
          Description.of(
                  "ldt-mis-round",
                  "The same on LDT-Construct-Round",
                  setup -> ldtMis(setup, Construction::round),
                  GreedyMis.BY_SHUFFLE)
              .costing(TreeFamily::shuffleWork));

  static final List<Description> TREES =
      List.of(
          Description.of(
              "leader",
              "Not an MIS: a leader in each component, O(log n) awake",
              setup -> new RootLeader(ldt(setup)),
              new Leader()),
          Description.of(
              "ldt-awake",
              "Not an MIS: a ranked spanning tree, O(log n) awake",
              setup -> new RankedTree(alone(setup, Construction::awake)),
              new RankedTrees()),
          Description.of(
              "ldt-round",
              "Not an MIS: the same in fewer rounds, O(log n log* I) awake",
              setup -> new RankedTree(alone(setup, Construction::round)),
              new RankedTrees()),
          Description.of(
                  "mst",
                  "Not an MIS: a minimum spanning forest, O(log n) awake",
                  TreeFamily::forest,
                  SpanningForest.NAME,
                  setup -> new SpanningForest(setup.keepsHeaviest()))
              .readingData());

  private TreeFamily() {}

  private static Construction alone(Setup setup, Constructor constructor) {
    int bound = (int) setup.resolve(Keys.LDT_COMPONENT_BOUND, Math.max(1, setup.vertices()));
    return constructor.of(bound, setup.network().idBound());
  }

  static SpanningTree ldt(Setup setup) {
    return new SpanningTree(alone(setup, Construction::awake));
  }

  private static MinimumForest forest(Setup setup) {
    Construction construction = alone(setup, Construction::awake);
    Network network = setup.network();
    // Only a fragment of several nodes sends weights, and that takes a second phase.
    if (network.bitLimit() < Double.SIZE
        && construction.componentBound() >= 4
        && setup.maxDegree() > 1) {
      int factor = (Double.SIZE - 1) / Network.ceilLog2(network.sizeBound()) + 1;
      throw new InputException(
          "mst sends weights of 64 bits, and with N = %s a message may have only %s. Add --set model.bits-factor=%s."
              .formatted(network.sizeBound(), network.bitLimit(), factor));
    }
    if (setup.higherIsBetter()) {
      setup.note(
          setup.keepsHeaviest()
              ? "a higher value is better, so the tree keeps the best links:"
                  + " those that are highest in their worse direction"
              : "a higher value is better, so mst.keep=lightest keeps the worst links");
    }
    return new MinimumForest(construction, setup.keepsHeaviest());
  }

  private static LdtMis ldtMis(Setup setup, Constructor constructor) {
    return new LdtMis(alone(setup, constructor), setup.network().bitLimit());
  }

  /** Every node hears the whole permutation of its component, a few entries a round. */
  private static double shuffleWork(Graph graph, Setup setup) {
    int[] sizes = new int[graph.vertices()];
    IntStream.of(graph.components()).forEach(component -> sizes[component]++);
    Shuffle shuffle = new Shuffle(setup.network().bitLimit());
    return IntStream.of(sizes)
        .filter(size -> size > 1)
        .mapToDouble(size -> (double) size * Ldt.SWEEP_AWAKE * shuffle.blocks(size))
        .sum();
  }
}
