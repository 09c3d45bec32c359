package dev.dormouse.engine;

import java.util.List;

/**
 * The data that each node is given before a run: its ID, its edges' weights and delivery
 * probabilities, and its row of {@code --inputs}. An engine only passes them on to the node.
 */
@FunctionalInterface
public interface NodeInputs {
  /** The given ID. */
  long id(int node);

  /** The names of the lists of numbers that each node has. */
  default List<String> names() {
    return List.of();
  }

  /**
   * One of those numbers. A name that starts with {@link #INPUT} has one for a node, and any other
   * one for each port.
   */
  default double number(String name, int node, int port) {
    throw new IllegalArgumentException("There is no " + name + ".");
  }

  /** The weights of a node's edges. */
  String WEIGHT = "weight";

  /** The chance that a message comes in by a port. */
  String DELIVERY = "delivery";

  /** Stands before the name of one of a node's inputs. */
  String INPUT = "input ";

  /** The inputs of only some nodes, which are numbered anew from 0. */
  default NodeInputs of(int[] nodes) {
    NodeInputs all = this;
    return new NodeInputs() {
      @Override
      public long id(int node) {
        return all.id(nodes[node]);
      }

      @Override
      public List<String> names() {
        return all.names();
      }

      @Override
      public double number(String name, int node, int port) {
        return all.number(name, nodes[node], port);
      }
    };
  }
}
