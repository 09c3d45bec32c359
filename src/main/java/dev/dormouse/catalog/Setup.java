package dev.dormouse.catalog;

import dev.dormouse.engine.Medium;
import dev.dormouse.experiment.Settings;
import dev.dormouse.experiment.TypedSettings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Channel;
import dev.dormouse.model.Network;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Works out what {@code auto} means for a graph's size, and remembers the values that were used.
 */
public final class Setup {
  private static final long SMALLEST_SIZE_BOUND = 1024;

  private final TypedSettings settings;
  private final int vertices;
  private final int maxDegree;
  private Network network;
  private final Map<String, Long> resolved = new LinkedHashMap<>();

  /** For a graph. */
  public Setup(Settings given, Graph graph) {
    this(given, graph.vertices(), graph.maxDegree());
  }

  /** For a graph of some size. */
  public Setup(Settings given, int vertices, int maxDegree) {
    this.maxDegree = maxDegree;
    settings = new TypedSettings(given);
    this.vertices = vertices;
    long idBound = atLeastVertices("ids.bound", Math.max(1, vertices));
    // IDs must fit in a message, so N rises until I ≤ N³.
    long forIds = 1L << ((Network.ceilLog2(idBound) + 2) / 3);
    long sizeBound =
        atLeastVertices(
            "model.size-bound", Math.max(Math.max(SMALLEST_SIZE_BOUND, vertices), forIds));
    long bits = settings.whole("model.bits-factor") * Network.ceilLog2(sizeBound);
    boolean local = settings.text("model.bandwidth").equals("local");
    network =
        new Network(
            sizeBound, idBound, local ? Integer.MAX_VALUE : (int) bits, settings.parameters());
  }

  /** By default I is n, which anonymous nodes must not learn. They are told N in its place. */
  public void hideIds() {
    if (settings.given("ids.bound").isEmpty()) {
      network =
          new Network(
              network.sizeBound(), network.sizeBound(), network.bitLimit(), network.parameters());
    }
  }

  private long atLeastVertices(String key, long auto) {
    long value = whole(key, auto);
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

  long whole(String key, long auto) {
    long value = settings.whole(key, auto);
    resolved.put(key, value);
    return value;
  }

  /** The settings as they were given. */
  public TypedSettings settings() {
    return settings;
  }

  /** The graph's size. */
  public int vertices() {
    return vertices;
  }

  /** How messages travel. */
  public Channel channel() {
    return Channel.valueOf(
        settings.text("model.channel").toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The channel, with its faults. */
  public Medium medium() {
    return new Medium(
        channel(),
        settings.text("links.loss").equals("measured")
            ? OptionalDouble.empty()
            : OptionalDouble.of(settings.number("links.loss")),
        (int) settings.whole("links.repeats"),
        Medium.crashBound(settings.source().seed(), vertices, settings.number("faults.crashes")),
        settings.whole("faults.crash-by"));
  }

  /** The graph's largest degree. */
  public int maxDegree() {
    return maxDegree;
  }

  /** Δ, for an algorithm that asks for it. */
  public int degreeBound() {
    long bound = whole("model.degree-bound", maxDegree);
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

  /** What every node knows. */
  public Network network() {
    return network;
  }

  /** The values that have been used for the settings that may be {@code auto}. */
  public Map<String, Long> resolved() {
    return Collections.unmodifiableMap(resolved);
  }
}
