package dev.dormouse.algorithm.ldt;

import dev.dormouse.model.Inbox;
import dev.dormouse.model.Ports;
import java.util.Comparator;
import java.util.Optional;

/**
 * What a node knows, after Stage 1, of its fragment's place in the supergraph's tree Tᵢ.
 *
 * @param tree the node's place in its fragment
 * @param peers its neighbours
 * @param adjacent the fragment ID on each port that may leave the fragment
 * @param outgoing the fragment's minimum outgoing edge, if it starts at this node
 * @param toParent the same port, unless this fragment is the root of Tᵢ
 * @param incoming the edges at this node that other fragments chose
 */
record Fragment(
    Ldt tree,
    Peers peers,
    Inbox<FragmentId> adjacent,
    Ports outgoing,
    Ports toParent,
    Ports incoming) {
  /** The edges at this node that lead to child fragments. */
  Ports toChildren() {
    return incoming.without(toParent);
  }

  /** The least fragment ID that lies across some ports. */
  Optional<FragmentId> leastIdAcross(Ports ports) {
    return ports.stream()
        .mapToObj(adjacent::from)
        .flatMap(Optional::stream)
        .min(Comparator.naturalOrder());
  }
}
