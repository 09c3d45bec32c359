package dev.dormouse.experiment;

import dev.dormouse.engine.Job;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Works out what {@code auto} means for a graph's size, and remembers the values that were used.
 */
final class Setup {
  private static final long SMALLEST_SIZE_BOUND = 1024;

  private final Settings settings;
  private final int vertices;
  private final Network network;
  private final Map<String, Long> resolved = new LinkedHashMap<>();

  Setup(Settings settings, int vertices) {
    this.settings = settings;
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

  Settings settings() {
    return settings;
  }

  int vertices() {
    return vertices;
  }

  Network network() {
    return network;
  }

  Map<String, Long> resolved() {
    return Collections.unmodifiableMap(resolved);
  }

  Job job(Catalog.Entry entry, BitSet traced) {
    Algorithm<?> algorithm;
    try {
      algorithm = entry.build().apply(this);
    } catch (ArithmeticException e) {
      throw new InputException("With " + resolved + " the schedule has more than 2^63 rounds.", e);
    }
    // Bundled algorithms always end. A user's is stopped within seconds, unless it states a bound.
    long patience = Math.max(1000, Math.min(100_000, 5_000_000 / Math.max(1, vertices)));
    long stated = algorithm.awakeBound().orElse(0);
    long awakeLimit = entry.fingerprint().isEmpty() ? Long.MAX_VALUE : Math.max(patience, stated);
    return new Job(
        algorithm,
        network,
        settings.seed(),
        settings.whole("limits.rounds", Long.MAX_VALUE),
        settings.whole("limits.awake-rounds", awakeLimit),
        traced,
        Recipes.write(this, entry.fingerprint(), traced));
  }
}
