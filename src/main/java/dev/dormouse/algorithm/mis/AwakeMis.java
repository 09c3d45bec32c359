package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.done;

import dev.dormouse.algorithm.ldt.Construction;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.GiveUp;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.OptionalLong;

/**
 * Awake-MIS (Section 6, Algorithm 1): the greedy MIS of a random order, in O(log log N) awake
 * rounds.
 *
 * <p>Each batch has a phase: one communication round, then LDT-MIS among the batch's nodes that are
 * still undecided. Nodes are anonymous, and draw their IDs for LDT-MIS.
 */
public final class AwakeMis implements Algorithm<Verdict> {
  private final Batches batches;
  private final LdtMis ldtMis;
  private final long idBound;
  private final Turns phases;
  private final long rounds;

  /** The algorithm whose LDT-MIS takes IDs in [1, idBound]. */
  public AwakeMis(Batches batches, LdtMis ldtMis, long idBound) {
    this.batches = batches;
    this.ldtMis = ldtMis;
    this.idBound = idBound;
    long phaseRounds = 1 + ldtMis.lastRound().orElseThrow();
    phases = new Turns(new VirtualTree(batches.count()), phaseRounds);
    rounds = Math.multiplyExact(batches.count(), phaseRounds);
  }

  long batches() {
    return batches.count();
  }

  @Override
  public OptionalLong awakeBound() {
    return OptionalLong.of(phases.awakeBound() + ldtMis.awakeBound().orElseThrow());
  }

  @Override
  public OptionalLong lastRound() {
    return OptionalLong.of(rounds);
  }

  @Override
  public Step<Verdict> start(Node node) {
    return run(node, node.ports());
  }

  /** The same with only the decision as its output. A node that could not decide gives up. */
  public Algorithm<Boolean> decisions() {
    return new Algorithm<>() {
      @Override
      public OptionalLong awakeBound() {
        return AwakeMis.this.awakeBound();
      }

      @Override
      public OptionalLong lastRound() {
        return AwakeMis.this.lastRound();
      }

      @Override
      public Step<Boolean> start(Node node) {
        return AwakeMis.this.start(node).map(AwakeMis::inMis);
      }
    };
  }

  private static boolean inMis(Verdict verdict) {
    if (verdict.state() == Verdict.State.GAVE_UP) {
      throw new GiveUp(Construction.NO_TREE);
    }
    return verdict.inMis();
  }

  /** Runs among the nodes that start it in the same round, who are behind the given ports. */
  Step<Verdict> run(Node node, Ports live) {
    long batch = batches.draw(node.random());
    if (live.isEmpty()) {
      return done(Verdict.at(1, true).inComponent(0, 1).inBatch(batch));
    }

    node.enter("communication");
    return phases
        .isDominated(node, batch)
        .then(
            dominated ->
                dominated ? done(Verdict.at(0, false).inBatch(batch)) : compete(node, live, batch));
  }

  private Step<Verdict> compete(Node node, Ports live, long batch) {
    long id = 1 + node.random().nextLong(idBound);
    return node.run(own -> ldtMis.run(own, id), phases.round(batch))
        .map(verdict -> verdict.inBatch(batch))
        .then(
            verdict -> {
              node.enter("communication");
              return verdict.inMis() ? phases.announce(batch, live, verdict) : done(verdict);
            });
  }
}
