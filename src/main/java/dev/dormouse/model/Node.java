package dev.dormouse.model;

import java.util.Optional;
import java.util.random.RandomGenerator;

/** All that a node can see. It reaches neither the graph, its own vertex nor another node. */
public interface Node {
  /** The number of ports. They are numbered from 0. */
  int degree();

  /** All of this node's ports. */
  default Ports ports() {
    return Ports.upTo(degree());
  }

  /** The bounds that all nodes know. */
  Network network();

  /** The round that this node was last awake in, or 0 at start-up. */
  long round();

  /** This node's private stream, fixed by the run's seed. */
  RandomGenerator random();

  /**
   * This node's ID in [1, I]. Asking for it breaks the model unless {@link Algorithm#needsIds()}.
   */
  long id();

  /**
   * Δ, which no node's degree exceeds. Asking for it breaks the model unless {@link
   * Algorithm#needsDegreeBound()}.
   */
  default int degreeBound() {
    throw new UnsupportedOperationException("This node has no bound on the degree.");
  }

  /**
   * The weight of the edge on a port, the same at both its ends: its value under {@code
   * --edge-value}, or else its length, or else a seeded random number.
   */
  default double weight(int port) {
    throw new UnsupportedOperationException("This node has no weights.");
  }

  /**
   * A number from this node's own row of {@code --inputs}. A name that it lacks breaks the model.
   */
  default double input(String name) {
    throw new UnsupportedOperationException("This node has no inputs.");
  }

  /**
   * The same, or a fallback if there is no such column. Under {@code dormouse lifetime}, the input
   * {@code charge} is what is left of the node's battery, from 0 to 1. {@code mains} is 1 if it has
   * none. {@code period} counts from 1, and {@code last-head} is the last period in which the node
   * was a head, or 0.
   */
  default double input(String name, double fallback) {
    return fallback;
  }

  /**
   * Runs another algorithm as a subroutine on some of this node's ports, and goes on with its
   * output.
   *
   * <p>The subroutine counts its own rounds: its round r is round {@code after} + r here. Its ports
   * keep their numbers, so a port in its output is one of this node's, and {@link #degree()} stays
   * as it is. Its {@link #ports()} are only the given ones. It hears nothing on the others, and
   * what it sends there is not sent. It knows no more than its caller, who must ask for IDs or Δ if
   * it needs them.
   *
   * @param after the last round before the subroutine's first; not before {@link #round()}, and the
   *     same at all nodes that run it together
   */
  default <T> Step<T> run(Algorithm<T> subroutine, long after, Ports ports) {
    return run(subroutine, after, ports, Long.MAX_VALUE).map(Optional::orElseThrow);
  }

  /**
   * The same with a deadline, which is the last of the subroutine's own rounds that it may use. It
   * ends with no output, at once, if it asks to wake later. So all nodes are through with it after
   * round {@code after} + {@code deadline}, even if it has no {@link Algorithm#lastRound()}.
   */
  default <T> Step<Optional<T>> run(
      Algorithm<T> subroutine, long after, Ports ports, long deadline) {
    throw new UnsupportedOperationException("This node cannot run a subroutine.");
  }

  /** The same on all ports, and with no deadline. */
  default <T> Step<T> run(Algorithm<T> subroutine, long after) {
    return run(subroutine, after, ports());
  }

  /**
   * A bundled algorithm, to {@link #run}. It is sized for N nodes, and follows the run's settings.
   *
   * @param name one of {@code dormouse algorithms}, or {@code ldt} for a node's place in a spanning
   *     tree, as an {@code Ldt}
   * @param output the type of its output
   */
  default <T> Algorithm<T> bundled(String name, Class<T> output) {
    throw new UnsupportedOperationException("This node has no bundled algorithms.");
  }

  /**
   * Marks this node with a name. The result's facts count the nodes that have each mark, and the
   * digest ignores them. If the check has a fact of that name, such as {@code colours}, the count
   * is called {@code markedColours}.
   */
  default void mark(String name) {}

  /**
   * Names the procedure that the coming awake rounds belong to, for traces and reports. After a
   * subroutine, its caller's name holds again.
   */
  void enter(String procedure);

  /**
   * Writes a value to the trace. No node can read it back. A report's replay draws trees from the
   * notes {@code fragment} (any number for each tree) and {@code parent} (a port, or −1).
   */
  void note(String name, long value);

  /**
   * Writes a text to the trace, such as the node's state. A replay shows each note at its round.
   */
  default void note(String name, String text) {}
}
