package dev.dormouse.algorithm.sieve;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.algorithm.colour.ColourMis;
import dev.dormouse.algorithm.colour.Linial;
import dev.dormouse.algorithm.mis.Verdict;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.GiveUp;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.OptionalLong;

/**
 * Our construction of an MIS in O(log log N) awake rounds and O(log² N) rounds, which are the
 * bounds of Ghaffari and Portmann. The {@link Sieve} leaves a graph of degree O(log N), on which
 * {@link ColourMis} runs with random IDs. docs/constructions.md has the proof.
 *
 * <p>A node that the proof has failed gives up, so no output is ever wrong.
 */
public final class SieveMis implements Algorithm<Boolean> {
  record Id(long id) implements Message {}

  private final Sieve sieve;
  private final int degreeBound;
  private final long idBound;
  private final ColourMis lastStep;

  /** The algorithm whose last step draws IDs in [1, idBound]. */
  public SieveMis(Stages stages, long idBound) {
    this.idBound = idBound;
    sieve = new Sieve(stages);
    degreeBound = stages.leftDegreeBound();
    lastStep = new ColourMis(new Linial(idBound, degreeBound));
  }

  private long idRound() {
    return sieve.closingRound() + 1;
  }

  @Override
  public OptionalLong awakeBound() {
    return OptionalLong.of(
        sieve.awakeBound().orElseThrow() + 1 + lastStep.awakeBound().orElseThrow());
  }

  @Override
  public OptionalLong lastRound() {
    return OptionalLong.of(idRound() + lastStep.lastRound().orElseThrow());
  }

  @Override
  public Step<Boolean> start(Node node) {
    return sieve
        .start(node)
        .then(
            sifted ->
                sifted.fate() == Sieve.Fate.LEFT
                    ? swapIds(node)
                    : done(sifted.fate() == Sieve.Fate.IN));
  }

  private Step<Boolean> swapIds(Node node) {
    node.mark("leftNodes");
    node.enter("IDs");
    Id own = new Id(1 + node.random().nextLong(idBound));
    return awakeAt(idRound()).sendAll(own).then(others -> finish(node, own, others));
  }

  private Step<Boolean> finish(Node node, Id own, Inbox<Id> others) {
    if (others.size() > degreeBound) {
      throw new GiveUp(
          "the sieve left more than "
              + degreeBound
              + " of its neighbours. A larger sieve-mis.turns-per-stage makes that rarer");
    } else if (others.anyMatch(own::equals)) {
      throw new GiveUp("a neighbour drew the same ID. A larger model.size-bound makes that rarer");
    }
    return others.isEmpty()
        ? done(true)
        : node.run(left -> lastStep.run(left, own.id()), idRound(), others.ports())
            .map(Verdict::inMis);
  }
}
