package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.done;

import dev.dormouse.algorithm.ldt.Block;
import dev.dormouse.algorithm.ldt.Construction;
import dev.dormouse.algorithm.ldt.Ldt;
import dev.dormouse.algorithm.ldt.Peers;
import dev.dormouse.algorithm.ldt.Ranking;
import dev.dormouse.algorithm.ldt.Shuffle;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.OptionalLong;

/**
 * LDT-MIS and LDT-MIS-Round (Section 5.3): the greedy MIS of a component of at most n′ nodes, in a
 * uniformly random order. Which of the two it is depends on the construction.
 */
public final class LdtMis implements Algorithm<Verdict> {
  private record Timetable(Block construction, Block ranking, Block shuffle, long greedy) {}

  private final Construction construction;
  private final Shuffle shuffle;

  /** The algorithm on one of the two constructions. */
  public LdtMis(Construction construction, int bitLimit) {
    this.construction = construction;
    this.shuffle = new Shuffle(bitLimit);
  }

  @Override
  public boolean needsIds() {
    return true;
  }

  @Override
  public OptionalLong awakeBound() {
    int bound = construction.componentBound();
    return OptionalLong.of(
        1
            + construction.awakeBound()
            + Ranking.AWAKE
            + (long) Ldt.SWEEP_AWAKE * shuffle.blocks(bound)
            + new VtMis(bound).awakeBound().orElseThrow());
  }

  /** The length of the procedure. */
  long rounds() {
    return Math.addExact(timetable(0).greedy(), construction.componentBound());
  }

  private Timetable timetable(long firstRound) {
    Block start = new Block(firstRound + 1, construction.componentBound());
    Block ranking = start.plus(construction.blocks());
    Block chunks = ranking.plus(Ranking.BLOCKS);
    Block end = chunks.plus(shuffle.blocks(construction.componentBound()));
    return new Timetable(start, ranking, chunks, end.start());
  }

  @Override
  public Step<Verdict> start(Node node) {
    return run(node, node.id(), 1);
  }

  /** Runs among the nodes that start it in the same round. */
  Step<Verdict> run(Node node, long id, long firstRound) {
    return Peers.greet(node, id, firstRound)
        .then(
            peers ->
                peers.ports().isEmpty()
                    ? done(Verdict.at(1, true).inComponent(id, 1))
                    : build(node, peers, timetable(firstRound)));
  }

  private Step<Verdict> build(Node node, Peers peers, Timetable at) {
    return construction
        .build(node, peers, at.construction())
        .then(tree -> tree.isEmpty() ? giveUp(peers) : rank(node, peers, tree.get(), at));
  }

  private Step<Verdict> rank(Node node, Peers peers, Ldt tree, Timetable at) {
    return Ranking.rank(node, tree, at.ranking())
        .then(rank -> rank.isEmpty() ? giveUp(peers) : decide(node, peers, tree, rank.get(), at));
  }

  private Step<Verdict> decide(Node node, Peers peers, Ldt tree, Ranking.Rank rank, Timetable at) {
    return shuffle
        .drawPosition(node, tree, rank, at.shuffle())
        .then(position -> new VtMis(rank.size(), at.greedy()).decide(node, position, peers.ports()))
        .map(verdict -> verdict.inComponent(peers.id(), rank.size()));
  }

  private static Step<Verdict> giveUp(Peers peers) {
    return done(new Verdict(Verdict.State.GAVE_UP, 0, 0, peers.id(), 0));
  }
}
