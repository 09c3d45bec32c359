package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.OptionalLong;

/**
 * The recursion of Chatterjee, Gmyr and Pandurangan: O(1) awake rounds for the average node.
 *
 * <p>In a call, nodes that hear no one join. Of the others, those whose next coin says so recurse,
 * while the rest sleep for that call's fixed length. Then the new members speak, their neighbours
 * drop out, and the rest recurse. That second call's opening round is also the check for nodes
 * whose neighbours have all dropped out. The result is the greedy MIS in the order of the coins.
 */
public final class SleepingMis implements Algorithm<Verdict> {
  /** The deepest recursion whose schedule fits a {@code long}. */
  private static final int DEEPEST = 61;

  /** 1 / log₂(4/3): a level leaves at most three quarters of the nodes, in expectation. */
  private static final double LEVELS_PER_HALVING = 2.41;

  private enum Present implements Message {
    PRESENT
  }

  /** What the nodes of a call do at the bottom of the recursion. */
  private interface Leaf {
    Step<Verdict> run(Node node, Ports live);
  }

  private final int depth;
  private final Leaf leaf;
  private final long leafRounds;
  private final long leafBatches;
  private final long leafAwake;

  private SleepingMis(int depth, Leaf leaf, long leafRounds, long leafBatches, long leafAwake) {
    this.depth = depth;
    this.leaf = leaf;
    this.leafRounds = leafRounds;
    this.leafBatches = leafBatches;
    this.leafAwake = leafAwake;
    if (leafRounds + 3 > Long.MAX_VALUE >> depth) {
      throw new ArithmeticException("the schedule overflows");
    }
  }

  /** Depth 3 log₂ N. Neighbours that reach the bottom together have equal coins, and give up. */
  public static SleepingMis full(Network network) {
    Leaf tied = (node, live) -> done(new Verdict(Verdict.State.GAVE_UP, 0, 0, 0, 0));
    return new SleepingMis(
        Math.min(DEEPEST, 3 * Network.ceilLog2(network.sizeBound())), tied, 0, 1, 0);
  }

  /** Depth 2.41 log₂ log₂ N, and then 6 log₂ N rounds of parallel greedy. */
  public static SleepingMis fast(Network network) {
    int logN = Network.ceilLog2(network.sizeBound());
    Leaf greedy = (node, live) -> ParallelGreedy.run(node, live, Priority.draw(node), 6L * logN);
    return new SleepingMis(levelsToThin(logN), greedy, 6L * logN, 1, 6L * logN);
  }

  /** The footnote of Section 2: depth 2.41 log₂ log₂ log₂ N, and then Awake-MIS. */
  public static SleepingMis averaged(Network network, AwakeMis awakeMis) {
    int logLogN = Network.ceilLog2(Network.ceilLog2(network.sizeBound()));
    return new SleepingMis(
        levelsToThin(logLogN),
        awakeMis::run,
        awakeMis.lastRound().orElseThrow(),
        awakeMis.batches() + 1,
        awakeMis.awakeBound().orElseThrow());
  }

  /**
   * The levels after which one node in {@code factor} is left, so that a leaf may cost that much.
   */
  private static int levelsToThin(int factor) {
    return (int)
        Math.ceil(LEVELS_PER_HALVING * StrictMath.log(Math.max(1, factor)) / StrictMath.log(2));
  }

  /** T(0) = 1 + a leaf, and T(k) = 2 T(k − 1) + 2. */
  private long rounds(int level) {
    return ((leafRounds + 3) << level) - 2;
  }

  @Override
  public OptionalLong awakeBound() {
    return OptionalLong.of(2L * depth + 1 + leafAwake);
  }

  @Override
  public OptionalLong lastRound() {
    return OptionalLong.of(rounds(depth));
  }

  @Override
  public Step<Verdict> start(Node node) {
    long coins = node.random().nextLong(1L << depth);
    Step<Verdict> decided =
        node.degree() == 0 ? done(Verdict.at(0, true)) : call(node, coins, node.ports(), depth, 1);
    return decided.map(verdict -> verdict.inBatch(coins * leafBatches + verdict.batch()));
  }

  private Step<Verdict> call(Node node, long coins, Ports live, int level, long round) {
    node.enter("recursion");
    return awakeAt(round)
        .send(live, Present.PRESENT)
        .then(
            others -> {
              if (others.isEmpty()) {
                return done(Verdict.at(0, true));
              }
              return level == 0
                  ? node.run(own -> leaf.run(own, others.ports()), round)
                  : split(node, coins, others.ports(), level - 1, round + 1);
            });
  }

  private Step<Verdict> split(Node node, long coins, Ports live, int level, long round) {
    long between = round + rounds(level);
    if (((coins >> level) & 1) == 0) {
      return call(node, coins, live, level, round)
          .then(
              verdict -> {
                node.enter("recursion");
                return verdict.inMis()
                    ? awakeAt(between).send(live, Joined.JOINED).thenDone(verdict)
                    : done(verdict);
              });
    }
    return awakeAt(between)
        .listen(Joined.class)
        .then(
            joined ->
                joined.isEmpty()
                    ? call(node, coins, live, level, between + 1)
                    : done(Verdict.at(0, false)));
  }
}
