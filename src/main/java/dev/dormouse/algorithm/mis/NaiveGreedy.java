package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.OptionalLong;

/**
 * The naive greedy MIS of Section 3: O(I) awake rounds. A node listens until a neighbour joins, or
 * until the round of its own ID, in which it joins and says so.
 */
public final class NaiveGreedy implements Algorithm<Verdict> {
  private final long idBound;

  /** The algorithm for IDs in [1, idBound]. */
  public NaiveGreedy(long idBound) {
    this.idBound = idBound;
  }

  @Override
  public boolean needsIds() {
    return true;
  }

  @Override
  public OptionalLong awakeBound() {
    return OptionalLong.of(idBound);
  }

  @Override
  public OptionalLong lastRound() {
    return OptionalLong.of(idBound);
  }

  @Override
  public Step<Verdict> start(Node node) {
    return node.degree() == 0 ? done(Verdict.at(node.id(), true)) : await(node.id(), 1);
  }

  private static Step<Verdict> await(long id, long round) {
    return round == id
        ? awakeAt(round).sendAll(Joined.JOINED).thenDone(Verdict.at(id, true))
        : awakeAt(round)
            .listen(Joined.class)
            .then(joined -> joined.isEmpty() ? await(id, round + 1) : done(Verdict.at(id, false)));
  }
}
