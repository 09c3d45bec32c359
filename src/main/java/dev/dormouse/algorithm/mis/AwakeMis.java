package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Node;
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

  /** The algorithm whose LDT-MIS takes IDs in [1, idBound]. */
  public AwakeMis(Batches batches, LdtMis ldtMis, long idBound) {
    this.batches = batches;
    this.ldtMis = ldtMis;
    this.idBound = idBound;
    this.phases = new Turns(new VirtualTree(batches.count()), 1, 1 + ldtMis.rounds());
  }

  @Override
  public OptionalLong awakeBound() {
    return OptionalLong.of(phases.awakeBound() + ldtMis.awakeBound().orElseThrow());
  }

  @Override
  public Step<Verdict> start(Node node) {
    long batch = batches.draw(node.random());
    if (node.degree() == 0) {
      return done(Verdict.at(1, true).inComponent(0, 1).inBatch(batch));
    }
    return phases
        .isDominated(batch)
        .then(
            dominated ->
                dominated ? done(Verdict.at(0, false).inBatch(batch)) : compete(node, batch));
  }

  private Step<Verdict> compete(Node node, long batch) {
    long id = 1 + node.random().nextLong(idBound);
    return ldtMis
        .run(node, id, phases.round(batch) + 1)
        .map(verdict -> verdict.inBatch(batch))
        .then(
            verdict ->
                verdict.inMis() ? phases.announce(batch, node.ports(), verdict) : done(verdict));
  }
}
