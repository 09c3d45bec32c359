package dev.dormouse.study.search;

import static java.util.stream.Collectors.joining;

import dev.dormouse.catalog.Setup;
import dev.dormouse.engine.code.Codecs;
import dev.dormouse.experiment.Bound;
import dev.dormouse.experiment.Claim;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.SettingRule;
import dev.dormouse.experiment.Settings;

/**
 * What the model leaves open, and a search therefore varies. They go from the plainest on.
 * Internal.
 */
public enum Bounds {
  PLAIN("plain bounds"),
  SQUARED_IDS("IDs up to n^2"),
  LONG_IDS("IDs up to 3,000,000,000"),
  LARGE_N("N = 4,000"),
  /** The bounds are plain, but follow a graph that is far larger than the others. */
  LARGE_GRAPH("about 20,000 vertices");

  /** It is past an {@code int}, while its square still fits a {@code long}. */
  private static final long LONG_ID = 3_000_000_000L;

  /** Its cube is past an {@code int}. */
  private static final long LARGE_SIZE_BOUND = 4000;

  private final String words;

  Bounds(String words) {
    this.words = words;
  }

  /** Whether a user's settings leave it open. */
  boolean isOpenIn(Settings given) {
    boolean sizeIsOpen = Keys.SIZE_BOUND.in(given).isEmpty();
    return switch (this) {
      case PLAIN -> true;
      case SQUARED_IDS, LONG_IDS -> Keys.ID_BOUND.in(given).isEmpty();
      case LARGE_N -> sizeIsOpen;
      case LARGE_GRAPH ->
          Keys.SIZE_BOUND.in(given).stream().allMatch(Bound::followsSize)
              && Keys.ID_BOUND.in(given).stream().allMatch(Bound::followsSize);
    };
  }

  /** Whether a limit that stops a run says nothing against the algorithm. */
  boolean isRaised() {
    return this != PLAIN;
  }

  /** Some plain settings under these bounds, for a graph of n vertices. */
  Settings apply(Settings plain, int n) {
    return switch (this) {
      case PLAIN, LARGE_GRAPH -> plain;
      case SQUARED_IDS -> withRoom(Keys.ID_BOUND.set(plain, "n^2"), n, (long) n * n);
      case LONG_IDS -> withRoom(withLongIds(plain), n, LONG_ID);
      case LARGE_N -> Keys.SIZE_BOUND.set(plain, Long.toString(LARGE_SIZE_BOUND));
    };
  }

  /** N would otherwise follow I. A claim that does not name I is about IDs up to n² at most. */
  private static Settings withLongIds(Settings plain) {
    String claims =
        Keys.CLAIMS.in(plain).stream()
            .filter(claim -> claim.bound().names("I"))
            .map(Claim::text)
            .collect(joining(SettingRule.BETWEEN_ITEMS));
    Settings raised =
        Keys.CLAIMS.set(
            Keys.ID_BOUND.set(plain, Long.toString(LONG_ID)), claims.isEmpty() ? "none" : claims);
    return Keys.SIZE_BOUND.in(plain).isPresent()
        ? raised
        : Keys.SIZE_BOUND.set(raised, Long.toString(Setup.SMALLEST_SIZE_BOUND));
  }

  /** A message gets room for as many of the longer IDs as it had for the plain ones. */
  private static Settings withRoom(Settings raised, long plainId, long longerId) {
    double longer = (double) Codecs.measure(longerId).bits() / Codecs.measure(plainId).bits();
    long factor =
        (long) Math.min(Keys.MOST_BITS_FACTOR, Math.ceil(Keys.BITS_FACTOR.in(raised) * longer));
    return Keys.BITS_FACTOR.set(raised, Long.toString(factor));
  }

  @Override
  public String toString() {
    return words;
  }
}
