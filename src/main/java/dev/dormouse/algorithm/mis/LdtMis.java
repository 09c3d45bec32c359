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

  private final Construction construction;
  private final Shuffle shuffle;

  // Where each part starts. The greeting is in round 1.
  private final Block building;
  private final Block ranking;
  private final Block shuffling;
  private final long greedy;

  private final long rounds;

  /** The algorithm on one of the two constructions. */
  public LdtMis(Construction construction, int bitLimit) {
    this.construction = construction;
    this.shuffle = new Shuffle(bitLimit);
    building = new Block(2, construction.componentBound());
    ranking = building.plus(construction.blocks());
    shuffling = ranking.plus(Ranking.BLOCKS);
    greedy = shuffling.plus(shuffle.blocks(construction.componentBound())).start();
    rounds = Math.addExact(greedy - 1, construction.componentBound());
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

  @Override
  public OptionalLong lastRound() {
    return OptionalLong.of(rounds);
  }

  @Override
  public Step<Verdict> start(Node node) {
    return run(node, node.id());
  }

  /** Runs under an ID, among the nodes that start it in the same round. */
  Step<Verdict> run(Node node, long id) {
    return Peers.greet(node, id, 1)
        .then(
            peers ->
                peers.ports().isEmpty()
                    ? done(Verdict.at(1, true).inComponent(id, 1))
                    : build(node, peers));
  }

  private Step<Verdict> build(Node node, Peers peers) {
    return construction
        .build(node, peers, building)
        .then(tree -> tree.isEmpty() ? giveUp(peers) : rank(node, peers, tree.get()));
  }

  private Step<Verdict> rank(Node node, Peers peers, Ldt tree) {
    return Ranking.rank(node, tree, ranking)
        .then(rank -> rank.isEmpty() ? giveUp(peers) : decide(node, peers, tree, rank.get()));
  }

  private Step<Verdict> decide(Node node, Peers peers, Ldt tree, Ranking.Rank rank) {
    return shuffle
        .drawPosition(node, tree, rank, shuffling)
        .then(
            position ->
                node.run(
                    own -> new VtMis(rank.size()).decide(own, position, peers.ports()), greedy - 1))
        .map(verdict -> verdict.inComponent(peers.id(), rank.size()));
  }

  private static Step<Verdict> giveUp(Peers peers) {
    return done(new Verdict(Verdict.State.GAVE_UP, 0, 0, peers.id(), 0));
  }
}
