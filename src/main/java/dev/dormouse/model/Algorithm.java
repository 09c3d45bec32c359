package dev.dormouse.model;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * A distributed algorithm in the sleeping model: the program that every node runs.
 *
 * <p>One instance serves all nodes, on many threads, so it must not change. A node keeps its state
 * in the variables that its steps capture. It must be deterministic apart from {@link
 * Node#random()}, must not block, and must not talk to another node through fields or statics.
 *
 * @param <T> a node's output: any type that a {@link Message} may have as a field, but no bare list
 */
@FunctionalInterface
public interface Algorithm<T> {
  /** Round 0, in which a node only computes: returns all that the node is going to do. */
  Step<T> start(Node node);

  /**
   * The problem that it solves, by which its outputs are checked: {@code mis}, {@code matching},
   * {@code colouring} or {@code leader}. Without one, {@code Boolean} outputs are checked as an
   * MIS. Whoever runs it can overrule this.
   */
  default Optional<String> problem() {
    return Optional.empty();
  }

  /** Whether nodes are given distinct IDs. Otherwise they are anonymous. */
  default boolean needsIds() {
    return false;
  }

  /** The channels that the algorithm is written for. A run on another is refused. */
  default Set<Channel> channels() {
    return Set.of(Channel.PORTS);
  }

  /** Whether nodes are told Δ, a bound on the degree. */
  default boolean needsDegreeBound() {
    return false;
  }

  /**
   * A number of awake rounds that no node ever exceeds, if one is proved. A run that exceeds it
   * fails its check.
   */
  default OptionalLong awakeBound() {
    return OptionalLong.empty();
  }

  /**
   * The round by which every node has finished, if the algorithm has a fixed schedule. Whoever runs
   * it as a subroutine then knows when all nodes are free again. A subroutine that wakes later
   * breaks a rule.
   */
  default OptionalLong lastRound() {
    return OptionalLong.empty();
  }
}
