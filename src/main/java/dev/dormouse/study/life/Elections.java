package dev.dormouse.study.life;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Charges;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.SplitMix;
import dev.dormouse.graph.read.Loading;
import dev.dormouse.problem.Mis;
import dev.dormouse.study.Runner;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The elections of one life. Each is a real run among some of the nodes, with a seed of its own.
 */
final class Elections {
  private final Runner runner;
  private final LoadedGraph network;
  private final Settings settings;
  private final SplitMix seeds;

  /** The graph among the last election's nodes, which are mostly the next one's too. */
  private Graph among;

  private int[] lastVoters;

  Elections(Runner runner, LoadedGraph network, Settings given) {
    this.runner = runner;
    this.network = network;
    settings = Keys.CAPACITY.set(Keys.EVERY.set(Keys.PROBLEM.set(given, Mis.NAME), "none"), "auto");
    seeds = new SplitMix(given.seed(), SplitMix.PERIOD_STREAM);
    among = network.graph();
    lastVoters = IntStream.range(0, among.vertices()).toArray();
  }

  /** Vertex i of the result is the i-th voter. */
  Result hold(int[] voters, IntToDoubleFunction charge) {
    if (!Arrays.equals(voters, lastVoters)) {
      among = Graphs.among(network.graph(), voters);
      lastVoters = voters;
    }
    Graph charged = Charges.set(among, IntStream.of(voters).mapToDouble(charge).toArray());
    return runner.run(
        Loading.changed(network, charged, List.of()),
        Keys.SEED.set(settings, Long.toString(seeds.nextLong(1L << 53))));
  }
}
