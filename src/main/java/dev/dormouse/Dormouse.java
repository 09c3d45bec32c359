package dev.dormouse;

import dev.dormouse.check.Checker;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.JGraphTGraphs;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.Loading;
import dev.dormouse.model.Algorithm;
import dev.dormouse.run.Runs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A run from Java. Each method returns a changed copy, so one instance can start many runs.
 *
 * <pre>{@code
 * Result result = Dormouse.on("gnp:n=1000,degree=10").algorithm("luby").seed(7).run();
 * System.out.println(result.maxAwake() + " awake rounds; verified: " + result.verified());
 * }</pre>
 *
 * <p>Bad input throws {@link InputException}, and a failure of the machine, or a node that computes
 * for ever, {@link EngineException}. A wrong output or a broken rule is a {@link Result} that is
 * not valid.
 *
 * <p>The public API is this class; the packages {@code model} and {@code testkit}; {@code Checker},
 * {@code Graph}, {@code GraphBuilder}, {@code Positions}, {@code LoadedGraph}, {@code Result},
 * {@code Energy}, {@code Battery}, {@code Radio}, {@code Settings} and the two exceptions; and the
 * building blocks {@code VirtualTree}, {@code Verdict}, {@code Block}, {@code Peers}, {@code
 * Construction}, {@code Ldt} and {@code Ranking}. All else is internal, and may change.
 */
public final class Dormouse {
  private final Function<Settings, LoadedGraph> graph;
  private final Settings settings;
  private final Optional<Algorithm<?>> own;
  private final Optional<Checker<?>> checker;

  private Dormouse(
      Function<Settings, LoadedGraph> graph,
      Settings settings,
      Optional<Algorithm<?>> own,
      Optional<Checker<?>> checker) {
    this.checker = checker;
    this.graph = graph;
    this.settings = settings;
    this.own = own;
  }

  private static Dormouse from(Function<Settings, LoadedGraph> graph) {
    return new Dormouse(graph, Settings.defaults(), Optional.empty(), Optional.empty());
  }

  private static Dormouse from(LoadedGraph made) {
    return from(settings -> Loading.finish(made, Keys.readOptions(settings)));
  }

  /** On a file's name or a generator's text, as on the command line. */
  public static Dormouse on(String source) {
    return from(settings -> settings.load(source));
  }

  /** On a graph from a {@link GraphBuilder}. */
  public static Dormouse on(Graph graph) {
    return from(new LoadedGraph(graph, "GraphBuilder", "object", 0, 0, List.of()));
  }

  /** On a JGraphT graph as it is now. Vertex i is the i-th of its {@code vertexSet()}. */
  public static <V, E> Dormouse onJGraphT(org.jgrapht.Graph<V, E> graph) {
    return from(JGraphTGraphs.load(graph));
  }

  /**
   * With a bundled algorithm, a class's name or a source file's. The default is {@code awake-mis}.
   */
  public Dormouse algorithm(String name) {
    return new Dormouse(graph, Keys.ALGORITHM.set(settings, name), Optional.empty(), checker);
  }

  /**
   * With an algorithm of your own, in this JVM. It is judged by itself if it is a {@link Checker},
   * and else as an MIS if its outputs are {@code Boolean}.
   */
  public <T> Dormouse algorithm(Algorithm<T> algorithm) {
    return new Dormouse(
        graph,
        Keys.ALGORITHM.set(settings, algorithm.getClass().getName()),
        Optional.of(algorithm),
        checker);
  }

  /**
   * With the checks of {@code mis}, {@code matching}, {@code colouring} or {@code leader}, whatever
   * the algorithm says of itself.
   */
  public Dormouse problem(String name) {
    return set(Keys.PROBLEM.name(), name);
  }

  /**
   * With a checker, in place of any that the algorithm brings. For one in a file, use {@code
   * set("checker", "FILE.java")}.
   */
  public <T> Dormouse checker(Checker<T> given) {
    return new Dormouse(graph, settings, own, Optional.of(given));
  }

  /** With a seed. The default is 1. */
  public Dormouse seed(long seed) {
    return set("seed", Long.toString(seed));
  }

  /** With one setting, as {@code --set} takes it: {@code set("engine", "sequential")}. */
  public Dormouse set(String key, String value) {
    return with(settings.with(key, value));
  }

  /** With a file of settings, as {@code --config} takes it. */
  public Dormouse config(Path file) {
    return with(settings.with(file));
  }

  /** Settings that name another algorithm replace an object that was given before them. */
  private Dormouse with(Settings changed) {
    boolean same = Keys.ALGORITHM.in(changed).equals(Keys.ALGORITHM.in(settings));
    return new Dormouse(graph, changed, same ? own : Optional.empty(), checker);
  }

  /** Reads the graph, runs the algorithm and checks its output. */
  public Result run() {
    LoadedGraph input = graph.apply(settings);
    Logger log = LoggerFactory.getLogger(Dormouse.class);
    Loading.doubtsAbout(input).forEach(log::warn);
    Result result = new Runs(own, checker).of(input, settings).alone(Progress.ofNotices(log::info));
    result.warnings().forEach(log::warn);
    return result;
  }
}
