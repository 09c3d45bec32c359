package dev.dormouse.algorithm.mis;

/**
 * A node's output in the greedy family: its decision, and its place in the order that it drew.
 *
 * <p>Nodes are ordered by batch and then by position. A node that was dominated before it drew a
 * position has position 0.
 *
 * @param state the decision
 * @param batch the node's batch, or 0 where the algorithm has none
 * @param position its place in the order, among the nodes of its batch that it is connected to
 * @param id the ID with which it entered LDT-MIS, or 0
 * @param component the size of its component in LDT-MIS, or 0
 */
public record Verdict(State state, long batch, long position, long id, int component) {
  /** What a node decided. */
  public enum State {
    IN,
    OUT,
    /** The node could not decide: its component was too large, or its draw was a neighbour's. */
    GAVE_UP
  }

  static Verdict at(long position, boolean inMis) {
    return new Verdict(inMis ? State.IN : State.OUT, 0, position, 0, 0);
  }

  /** Whether the node is in the MIS. */
  public boolean inMis() {
    return state == State.IN;
  }

  /** Whether both nodes entered LDT-MIS, and in the same batch. */
  public boolean ranWith(Verdict other) {
    return id != 0 && other.id != 0 && batch == other.batch;
  }

  Verdict inBatch(long number) {
    return new Verdict(state, number, position, id, component);
  }

  Verdict inComponent(long ownId, int size) {
    return new Verdict(state, batch, position, ownId, size);
  }
}
