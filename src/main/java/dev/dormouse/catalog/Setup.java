package dev.dormouse.catalog;

import dev.dormouse.engine.Environment;
import dev.dormouse.experiment.Bound;
import dev.dormouse.experiment.Key;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Channel;
import dev.dormouse.model.Network;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Works out what {@code auto} means for a graph's size, and remembers the values that were used.
 */
public final class Setup {
  /** The floor of an automatic N, which keeps random IDs from colliding on tiny graphs. */
  public static final long SMALLEST_SIZE_BOUND = 1024;

  private final Settings settings;
  private final int vertices;
  private final int maxDegree;
  private final boolean higherIsBetter;
  private final Set<String> notes = new LinkedHashSet<>();
  private Network network;
  private final boolean hidesDegree;
  private final Map<String, Long> resolved = new LinkedHashMap<>();

  /** For a graph. */
  public Setup(Settings given, Graph graph) {
    this(given, graph.vertices(), graph.maxDegree(), Graphs.sense(graph).higherIsBetter());
  }

  /** For a graph of some size, whose values may be better the higher they are. */
  public Setup(Settings given, int vertices, int maxDegree, boolean higherIsBetter) {
    this.higherIsBetter = higherIsBetter;
    hidesDegree = false;
    this.maxDegree = maxDegree;
    settings = given;
    this.vertices = vertices;
    long idBound =
        atLeastVertices(
            Keys.ID_BOUND,
            Keys.ID_BOUND.in(settings).orElse(Bound.LINEAR).at(Math.max(1, vertices)));
    // A message must have room for an ID. So if ids.bound is large, N is raised to its cube root.
    long forIds = 1L << ((Network.ceilLog2(idBound) + 2) / 3);
    long sizeBound =
        atLeastVertices(
            Keys.SIZE_BOUND,
            Keys.SIZE_BOUND
                .in(settings)
                .map(bound -> Math.max(2, bound.at(vertices)))
                .orElse(Math.max(Math.max(SMALLEST_SIZE_BOUND, vertices), forIds)));
    long bits = Keys.BITS_FACTOR.in(settings) * Network.ceilLog2(sizeBound);
    boolean local = Keys.BANDWIDTH.in(settings).equals("local");
    network =
        new Network(
            sizeBound, idBound, local ? Integer.MAX_VALUE : (int) bits, Keys.parameters(settings));
  }

  private Setup(Setup full, boolean hidesDegree) {
    this.hidesDegree = hidesDegree;
    settings = full.settings;
    network = full.network;
    higherIsBetter = full.higherIsBetter;
    vertices = (int) Math.min(Limits.VERTICES, network.sizeBound());
    maxDegree = hidesDegree ? vertices : full.maxDegree;
  }

  /** Anonymous nodes must not learn n from an I that follows it. They are told N in its place. */
  public void hideIds() {
    if (Keys.ID_BOUND.in(settings).orElse(Bound.LINEAR).followsSize()) {
      network =
          new Network(
              network.sizeBound(), network.sizeBound(), network.bitLimit(), network.parameters());
    }
  }

  /**
   * A setup for the subroutines of an algorithm. It has N in place of n, and nothing else that the
   * algorithm is not told.
   */
  Setup asKnownTo(Algorithm<?> caller) {
    return new Setup(this, !caller.needsDegreeBound());
  }

  private long atLeastVertices(Key<?> key, long value) {
    resolved.put(key.name(), value);
    if (value < vertices) {
      throw new InputException(
          "The setting "
              + key
              + " is "
              + value
              + ", less than the graph's "
              + vertices
              + " vertices.");
    }
    return value;
  }

  long resolve(Key<Optional<Long>> key, long auto) {
    long value = key.in(settings).orElse(auto);
    resolved.put(key.name(), value);
    return value;
  }

  /** Whether N is its floor, and so does not follow n. */
  public boolean sizeBoundIsAtFloor() {
    return Keys.SIZE_BOUND.in(settings).isEmpty()
        && vertices < SMALLEST_SIZE_BOUND
        && network.sizeBound() == SMALLEST_SIZE_BOUND;
  }

  /** The settings as they were given. */
  public Settings settings() {
    return settings;
  }

  /** The graph's size. */
  public int vertices() {
    return vertices;
  }

  /** How messages travel. */
  public Channel channel() {
    return Keys.CHANNEL.in(settings);
  }

  /** The channel, with its faults. */
  public Environment environment() {
    return new Environment(
        channel(),
        Keys.LOSS.in(settings).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        Keys.REPEATS.in(settings),
        Environment.crashBound(settings.seed(), vertices, Keys.CRASHES.in(settings)),
        Keys.CRASH_BY.in(settings),
        Keys.CRASH_CLOCK.in(settings));
  }

  /** The graph's largest degree. */
  public int maxDegree() {
    return maxDegree;
  }

  /** Δ, for an algorithm that asks for it. */
  public int degreeBound() {
    if (hidesDegree) {
      throw new InputException(
          "It needs the bound on the degree, so the caller's needsDegreeBound() must be true.");
    }
    long bound = resolve(Keys.DEGREE_BOUND, maxDegree);
    if (bound < maxDegree) {
      throw new InputException(
          "The setting model.degree-bound is "
              + bound
              + ", less than the graph's largest degree, "
              + maxDegree
              + ".");
    }
    return (int) bound;
  }

  /** n′, if the algorithm builds trees. */
  public long componentBound() {
    return resolved.getOrDefault(
        Keys.LDT_COMPONENT_BOUND.name(),
        resolved.getOrDefault(Keys.BATCH_COMPONENT_BOUND.name(), Long.MAX_VALUE));
  }

  /** Whether a higher value is a better link in the graph. */
  public boolean higherIsBetter() {
    return higherIsBetter;
  }

  /** Whether a spanning forest is to have the heaviest edges, and not the lightest. */
  boolean keepsHeaviest() {
    return Keys.MST_KEEP.in(settings).map("heaviest"::equals).orElse(higherIsBetter);
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  /** What a user should know of the choices that were made. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** What every node knows. */
  public Network network() {
    return network;
  }

  /** The values that have been used for the settings that may be {@code auto}. */
  public Map<String, Long> resolved() {
    return Collections.unmodifiableMap(resolved);
  }
}
