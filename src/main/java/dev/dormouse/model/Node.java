package dev.dormouse.model;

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

  /** Names the procedure that the coming awake rounds belong to, for traces and reports. */
  void enter(String procedure);

  /**
   * Writes a value to the trace. No node can read it back. A report's replay draws trees from the
   * notes {@code fragment} (any number for each tree) and {@code parent} (a port, or −1).
   */
  void note(String name, long value);
}
