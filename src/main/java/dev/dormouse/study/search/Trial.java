package dev.dormouse.study.search;

import dev.dormouse.experiment.Key;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.experiment.TieRequest;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.SplitMix;
import dev.dormouse.graph.generate.GraphClass;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.run.ReplayCommand;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One case that a search tries. Internal.
 *
 * @param source the graph, as a command names it
 * @param file that graph, unless it comes from a generator
 * @param twice whether it is run twice, to see if it gives the same result
 * @param bounds those that its settings have
 */
public record Trial(
    String source, Optional<LoadedGraph> file, Settings settings, boolean twice, Bounds bounds) {
  /** How many seeds a generator gets to give a graph of a class. */
  private static final int MOST_DRAWS = 200;

  /** One run under plain bounds. */
  public Trial(String source, Optional<LoadedGraph> file, Settings settings) {
    this(source, file, settings, false, Bounds.PLAIN);
  }

  /** One run on a generator's graph. */
  public static Trial of(String generator, Settings settings) {
    return new Trial(generator, Optional.empty(), settings);
  }

  /** The same on a graph of the search's class. A generator is drawn again until it gives one. */
  public Optional<Trial> inClass() {
    GraphClass wanted = Keys.ON.in(settings);
    return file.isPresent()
        ? Optional.of(this).filter(trial -> wanted.contains(file.get().graph()))
        : wanted
            .drawn(source, settings.seed(), MOST_DRAWS)
            .map(drawn -> new Trial(drawn, file, settings, twice, bounds));
  }

  /** This plain one under other bounds, for a graph of n vertices. */
  Trial under(Bounds other, int n) {
    return new Trial(source, file, other.apply(settings, n), twice, other);
  }

  /** Its graph. */
  public LoadedGraph input() {
    return file.orElseGet(
        () -> GraphSource.generate(source, settings.seed(), Keys.readOptions(settings)));
  }

  /** The command that repeats it. */
  public String command() {
    return ReplayCommand.command(source, settings);
  }

  Trial with(Key<?> key, String value) {
    return new Trial(source, file, key.set(settings, value), twice, bounds);
  }

  /** The same under another seed. */
  public Trial withSeed(long seed) {
    return with(Keys.SEED, Long.toString(seed));
  }

  /** The same with a setting changed, unless the user has chosen that. */
  Trial varying(Key<?> key, String value) {
    return settings.text(key.name()).equals(Settings.defaults().text(key.name()))
        ? with(key, value)
        : this;
  }

  /** The same with one of their draws tied between the ends of an edge, which the seed picks. */
  Trial tying(int draw) {
    Graph graph = input().graph();
    SplitMix random = new SplitMix(settings.seed(), SplitMix.SEARCH_STREAM);
    int[] ends =
        IntStream.range(0, graph.vertices()).filter(vertex -> graph.degree(vertex) > 0).toArray();
    if (ends.length == 0) {
      return this;
    }
    int one = ends[random.nextInt(ends.length)];
    int other = graph.neighbour(one, random.nextInt(graph.degree(one)));
    return with(Keys.TIE, new TieRequest(draw, graph.id(one), graph.id(other)).toString());
  }

  Trial runTwice(boolean wanted) {
    return new Trial(source, file, settings, wanted, bounds);
  }
}
