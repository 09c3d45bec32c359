package dev.dormouse.engine;

import dev.dormouse.graph.SplitMix;
import dev.dormouse.model.Channel;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The conditions that an algorithm runs under: the channel, the loss of messages, and the crashes
 * of nodes. Every fault is a pure function of the seed, a vertex, a port and a round, so it is the
 * same on every engine and draws on no node's stream.
 *
 * @param channel how messages travel
 * @param loss the chance that one copy of a message is dropped; empty for each link's own
 * @param repeats how often each round is played
 * @param crashBelow each vertex draws a number from 0 to 1, and crashes if that is below this
 * @param crashBy the latest time at which a vertex crashes
 * @param crashClock what that time counts
 * @hidden
 */
public record Environment(
    Channel channel,
    OptionalDouble loss,
    int repeats,
    double crashBelow,
    long crashBy,
    CrashClock crashClock) {
  /**
   * What the time of a crash is measured in.
   *
   * @hidden
   */
  public enum CrashClock {
    /** The network's rounds. A node that has finished by then is spared. */
    ROUND,
    /** The node's own awake rounds. One that has fewer dies just after finishing. */
    AWAKE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A channel that loses nothing, between nodes that never fail. */
  public static Environment ideal(Channel channel) {
    return new Environment(channel, OptionalDouble.of(0), 1, 0, 1, CrashClock.ROUND);
  }

  /** Whether messages may be dropped. */
  public boolean loses() {
    return loss.orElse(1) > 0;
  }

  /**
   * Whether any fault is injected. Collisions do not count, since they are part of a radio channel.
   */
  public boolean isFaulty() {
    return loses() || crashBelow > 0;
  }

  private static double crashDraw(long seed, int vertex) {
    return SplitMix.uniform(seed, SplitMix.CRASH_STREAM, vertex, 0);
  }

  /** The value of {@code crashBelow} at which exactly some share of the vertices crash. */
  public static double crashBound(long seed, int vertices, double share) {
    int doomed = (int) Math.round(share * vertices);
    if (doomed == 0 || doomed == vertices) {
      return Math.min(1, doomed);
    }
    return IntStream.range(0, vertices)
        .mapToDouble(vertex -> crashDraw(seed, vertex))
        .sorted()
        .skip(doomed)
        .findFirst()
        .orElseThrow();
  }

  /** The first time on the crash clock at which a vertex is dead, or {@link Calendar#NEVER}. */
  public long crashTime(long seed, int vertex) {
    return crashDraw(seed, vertex) < crashBelow
        ? 1 + (long) (crashBy * SplitMix.uniform(seed, SplitMix.CRASH_STREAM, vertex, 1))
        : Calendar.NEVER;
  }

  /** Whether one copy of a message is dropped, on a link with some chance of that. */
  public static boolean drops(
      long seed, int vertex, int port, long round, int copy, double chance) {
    return SplitMix.uniform(
            seed, SplitMix.LOSS_STREAM - copy, ((long) vertex << Integer.SIZE) | port, round)
        < chance;
  }
}
