package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.OptionalLong;

/** VT-MIS (Section 5.3): the greedy MIS in the order of the IDs, in O(log I) awake rounds. */
public final class VtMis implements Algorithm<Verdict> {
  private final Turns turns;

  /** VT-MIS for IDs in [1, idBound]. */
  public VtMis(long idBound) {

    turns = new Turns(new VirtualTree(idBound), 1);
  }

  @Override
  public boolean needsIds() {
    return true;
  }

  @Override
  public OptionalLong awakeBound() {
    return OptionalLong.of(turns.awakeBound());
  }

  @Override
  public OptionalLong lastRound() {
    return OptionalLong.of(turns.tree().turns());
  }

  @Override
  public Step<Verdict> start(Node node) {
    return decide(node, node.id(), node.ports());
  }

  /** Decides in the turn of a position, which no peer shares. */
  public Step<Verdict> decide(Node node, long position, Ports peers) {
    node.enter("VT-MIS");
    Step<Boolean> dominated = peers.isEmpty() ? done(false) : turns.isDominated(node, position);
    return dominated.then(
        out ->
            out
                ? done(Verdict.at(position, false))
                : turns.announce(position, peers, Verdict.at(position, true)));
  }
}
