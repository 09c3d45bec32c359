package dev.dormouse.study.lemmas;

import static java.util.Objects.requireNonNull;

import dev.dormouse.algorithm.mis.Batches;
import dev.dormouse.algorithm.mis.Verdict;
import dev.dormouse.algorithm.mis.VirtualTree;
import dev.dormouse.algorithm.sieve.Sieve;
import dev.dormouse.algorithm.sieve.Stages;
import dev.dormouse.catalog.AwakeMisFamily;
import dev.dormouse.catalog.Baselines;
import dev.dormouse.catalog.Description;
import dev.dormouse.catalog.Setup;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.SplitMix;
import dev.dormouse.run.Runs;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Measures the lemmas on one graph. Orders and batches are those that nodes drew in real runs. */
public final class Lemmas {
  private static final int MOST_PAIRS = 30_000_000;

  private final Findings findings;
  private final LoadedGraph input;
  private final Graph graph;
  private final Settings settings;

  /** ln(n / ε), with ε = 1/n. */
  private final double logFactor;

  private Lemmas(Findings findings, LoadedGraph input, Settings settings) {
    this.findings = findings;
    this.input = input;
    this.graph = input.graph();
    this.settings = settings;
    logFactor = 2 * Math.log(graph.vertices());
  }

  /** Measures every lemma under one seed. Returns why a run that it needed failed, if one did. */
  public static Optional<String> measure(
      Runs runs, LoadedGraph input, Settings settings, Findings findings) {
    if (input.graph().vertices() < 2) {
      throw new InputException("The lemmas need a graph of at least 2 vertices.");
    }
    Lemmas lemmas = new Lemmas(findings, input, settings);
    Result greedy = lemmas.run(runs, Baselines.PARALLEL_GREEDY);
    Result awake = lemmas.run(runs, AwakeMisFamily.AWAKE_MIS);
    if (greedy.valid()) {
      lemmas.residualSparsity(greedy);
    }
    lemmas.shattering();
    if (awake.misSize().isPresent()) {
      lemmas.batches(awake);
    }
    Result sifted = lemmas.run(runs, AwakeMisFamily.SIEVE);
    if (sifted.failure().isEmpty()) {
      Stages stages = AwakeMisFamily.stages(new Setup(settings, input.graph()));
      new SieveClaims(input.graph(), stages, sifted.outputs(Sieve.Sifted.class)).addTo(findings);
    }
    return greedy.failure().or(awake::failure).or(sifted::failure);
  }

  private Result run(Runs runs, Description algorithm) {
    return runs.of(input, Keys.ALGORITHM.set(settings, algorithm.name()), algorithm)
        .alone(Progress.NONE);
  }

  /**
   * Lemma 2: after t nodes, the undominated among the first t′ have degree at most (t′/t) ln(n/ε).
   */
  private void residualSparsity(Result run) {
    int n = graph.vertices();
    List<Verdict> verdicts = run.outputs(Verdict.class);
    int[] order = IntStream.range(0, n).toArray();
    IntArrays.mergeSort(
        order, (a, b) -> Long.compare(verdicts.get(a).position(), verdicts.get(b).position()));
    int[] rank = new int[n];
    IntStream.range(0, n).forEach(i -> rank[order[i]] = i);
    int[] settledAt = settledAt(run, vertex -> rank[vertex]);
    for (int t = n / 2; t >= 1; t /= 8) {
      for (int end : IntStream.of(2 * t, n).distinct().toArray()) {
        int first = t;
        int degree = maxDegree(vertex -> settledAt[vertex] >= first && rank[vertex] < end);
        findings.add(
            "residual sparsity: largest degree",
            "t = " + t + ", t' = " + end,
            degree,
            0,
            logFactor * end / t);
      }
    }
  }

  /** For each vertex, the earliest time of a member among itself and its neighbours. */
  private int[] settledAt(Result run, IntUnaryOperator time) {
    int[] earliest = new int[graph.vertices()];
    Arrays.setAll(
        earliest,
        vertex ->
            IntStream.concat(IntStream.of(vertex), graph.neighbours(vertex))
                .filter(run::inMis)
                .map(time)
                .min()
                .orElse(Integer.MAX_VALUE));
    return earliest;
  }

  /** Lemma 3: split at random into 2Δ sets, a graph has components of at most 6 ln(n/ε). */
  private void shattering() {
    SplitMix random = new SplitMix(settings.seed(), SplitMix.PARTITION_STREAM);
    int sets = 2 * Math.max(1, graph.maxDegree());
    int[] set = new int[graph.vertices()];
    Arrays.setAll(set, vertex -> random.nextInt(sets));
    findings.add(
        "shattering: largest component",
        "2 x largest degree sets",
        largestComponent((a, b) -> set[a] == set[b]),
        0,
        6 * logFactor);
  }

  /** The three claims in the proof of Theorem 13, and the two observations on its tree. */
  private void batches(Result run) {
    Batches batches = AwakeMisFamily.batches(new Setup(settings, graph));
    List<Verdict> verdicts = run.outputs(Verdict.class);
    int[] group = verdicts.stream().mapToInt(verdict -> batches.groupOf(verdict.batch())).toArray();
    int[] settledIn = settledAt(run, vertex -> group[vertex]);
    for (int i = 1; i <= batches.groups(); i++) {
      int upTo = i;
      double expected = graph.vertices() * batches.shareUpTo(i);
      findings.add(
          "Awake-MIS: nodes in the groups up to i",
          "i = " + i,
          (double) IntStream.of(group).filter(own -> own <= upTo).count(),
          expected / 2,
          1.5 * expected);
      int degree = maxDegree(vertex -> group[vertex] == upTo && settledIn[vertex] >= upTo);
      findings.add(
          "Awake-MIS: residual degree in group i",
          "i = " + i,
          degree,
          0,
          batches.count() / (2.0 * batches.groups()));
    }
    int component = largestComponent((a, b) -> verdicts.get(a).ranWith(verdicts.get(b)));
    findings.add(
        "Awake-MIS: largest component",
        "all batches",
        component,
        0,
        requireNonNull(run.resolvedSettings().get(Keys.BATCH_COMPONENT_BOUND.name())));
    if (!findings.claims().containsKey("communication sets: largest size")) {
      communicationSets(new VirtualTree(batches.count()));
    }
  }

  /** Every pair of turns; or, where there are too many, every pair of evenly spaced turns. */
  private void communicationSets(VirtualTree tree) {
    long stride = (long) Math.ceil(tree.turns() / Math.sqrt(2.0 * MOST_PAIRS));
    long[] turns = LongStream.iterate(1, k -> k <= tree.turns(), k -> k + stride).toArray();
    long[][] sets = LongStream.of(turns).mapToObj(tree::communicationSet).toArray(long[][]::new);
    long apart = 0;
    for (int later = 0; later < turns.length; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        apart += meet(sets[earlier], sets[later], turns[earlier], turns[later]) ? 0 : 1;
      }
    }
    findings.add(
        "communication sets: largest size",
        tree.turns() + " turns",
        Stream.of(sets).mapToInt(set -> set.length).max().orElse(0),
        0,
        tree.depth());
    findings.add(
        "communication sets: pairs that do not meet",
        turns.length * (turns.length - 1L) / 2 + " pairs",
        (double) apart,
        0,
        0);
  }

  private static boolean meet(long[] earlier, long[] later, long after, long upTo) {
    for (int i = earlier.length - 1; i >= 0 && earlier[i] > after; i--) {
      if (earlier[i] <= upTo && Arrays.binarySearch(later, earlier[i]) >= 0) {
        return true;
      }
    }
    return false;
  }

  private int maxDegree(IntPredicate kept) {
    return IntStream.range(0, graph.vertices())
        .filter(kept)
        .map(vertex -> (int) graph.neighbours(vertex).filter(kept).count())
        .max()
        .orElse(0);
  }

  private int largestComponent(Graph.EdgeTest kept) {
    int[] sizes = new int[graph.vertices()];
    IntStream.of(graph.components(kept)).forEach(component -> sizes[component]++);
    return IntStream.of(sizes).max().orElse(0);
  }
}
