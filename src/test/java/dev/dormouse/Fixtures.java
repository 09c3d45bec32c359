package dev.dormouse;

import com.typesafe.config.ConfigFactory;
import dev.dormouse.catalog.Setup;
import dev.dormouse.catalog.Subroutines;
import dev.dormouse.check.CheckReport;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Delivery;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Output;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Remarks;
import dev.dormouse.engine.Tallies;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.actor.ActorEngine;
import dev.dormouse.engine.sequential.SequentialEngine;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import dev.dormouse.problem.FinishedRun;
import dev.dormouse.problem.Problem;
import dev.dormouse.run.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Graphs and runs that many tests share. */
public final class Fixtures {
  public static final Network NETWORK = new Network(1024, 1024, 100, Map.of());

  private Fixtures() {}

  public static LoadedGraph load(String generator, long seed) {
    return GraphSource.load(generator, seed, ReadOptions.AUTO);
  }

  public static Graph graph(String generator) {
    return load(generator, 1).graph();
  }

  public static LoadedGraph loaded(Graph graph) {
    return new LoadedGraph(graph, "test", "generator", 0, 0, List.of());
  }

  /** The defaults, with an algorithm, a seed and some {@code key=value} changes. */
  public static Settings settings(String algorithm, long seed, String... changes) {
    Settings settings =
        Settings.defaults()
            .with("algorithm", algorithm)
            .with("seed", "" + seed)
            .with("model.channel", channel(algorithm));
    for (String change : changes) {
      settings =
          settings.with(
              change.substring(0, change.indexOf('=')), change.substring(change.indexOf('=') + 1));
    }
    return settings;
  }

  /** A channel that a bundled algorithm is written for. */
  public static String channel(String algorithm) {
    return algorithm.startsWith("radio") ? "radio-cd" : "ports";
  }

  /** A run on the sequential engine. */
  public static Result run(String algorithm, String generator, long seed, String... changes) {
    return run(algorithm, load(generator, seed).graph(), seed, changes);
  }

  public static Result run(String algorithm, Graph graph, long seed, String... changes) {
    return Fixtures.on(new SequentialEngine(), loaded(graph), settings(algorithm, seed, changes));
  }

  public static Result on(Engine engine, LoadedGraph input, Settings settings) {
    return new Runs().of(input, settings).on(engine, Progress.NONE);
  }

  public static Job job(Algorithm<?> algorithm) {
    return job(algorithm, NETWORK, 1);
  }

  public static Job job(Algorithm<?> algorithm, Network network, long seed) {
    return new Job(
        algorithm,
        new Subroutines(new Setup(Settings.defaults(), 1024, 1023, false), algorithm),
        network,
        seed);
  }

  /** Runs an algorithm unchecked. Vertex v has the ID v + 1. */
  public static <T> Execution execute(Engine engine, Graph graph, Algorithm<T> algorithm) {
    return engine.run(graph, vertex -> vertex + 1, job(algorithm), Progress.NONE);
  }

  /** An algorithm that is given IDs. */
  public static <T> Algorithm<T> withIds(Algorithm<T> program) {
    return new Algorithm<>() {
      @Override
      public Step<T> start(Node node) {
        return program.start(node);
      }

      @Override
      public boolean needsIds() {
        return true;
      }
    };
  }

  /** An actor engine that cuts even a tiny graph into several slices. */
  public static ActorEngine slicedActors() {
    return new ActorEngine(3, ConfigFactory.empty(), graph -> Delivery.BUNDLED, vertices -> 3);
  }

  /** An actor engine whose vertices tell each other their messages. */
  public static ActorEngine directActors() {
    return new ActorEngine(3, ConfigFactory.empty(), graph -> Delivery.DIRECT);
  }

  /** Disjoint copies of a graph. */
  public static Graph copies(Graph graph, int count) {
    GraphBuilder all = new GraphBuilder();
    int n = graph.vertices();
    for (int vertex = 0; vertex < n * count; vertex++) {
      for (int port = 0; port < graph.degree(vertex % n); port++) {
        all.edge(vertex, vertex / n * n + graph.neighbour(vertex % n, port));
      }
    }
    return all.build(n * count);
  }

  /** The folders in which {@code .ci/build-release} builds the releases, oldest first. */
  public static List<Path> releases() throws IOException {
    return Files.readAllLines(Path.of(".ci/releases")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(commit -> Path.of("target/releases", commit))
        .toList();
  }

  /** What a problem makes of some outputs. A null stands for a vertex that has crashed. */
  @SafeVarargs
  @SuppressWarnings("EnumOrdinal")
  public static <T> CheckReport judge(Problem problem, Graph graph, T... outputs) {
    Tallies tallies = new Tallies(outputs.length);
    for (int vertex = 0; vertex < outputs.length; vertex++) {
      long[] counters = new long[Counter.values().length];
      counters[Counter.CRASHED_IN.ordinal()] = outputs[vertex] == null ? 1 : 0;
      tallies.enter(
          vertex,
          Tally.of(
              outputs[vertex] == null ? null : Output.of(outputs[vertex]), Remarks.NONE, counters));
    }
    Execution execution = new Execution(tallies, Optional.empty());
    return problem.check(
        new FinishedRun(
            graph,
            vertex -> vertex + 1,
            execution,
            execution.faultsStruck(),
            Long.MAX_VALUE,
            Optional.empty()));
  }
}
