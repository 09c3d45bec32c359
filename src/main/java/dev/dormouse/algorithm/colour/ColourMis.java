package dev.dormouse.algorithm.colour;

import dev.dormouse.algorithm.mis.Verdict;
import dev.dormouse.algorithm.mis.VtMis;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;

/**
 * A deterministic MIS in O(log Δ + log* I) awake rounds: VT-MIS, with Linial's colours in place of
 * the IDs.
 */
public final class ColourMis extends OverColours<Verdict> {

  /** The algorithm after a reduction. */
  public ColourMis(Linial linial) {
    super(linial);
  }

  @Override
  Step<Verdict> choose(Node node, long turn) {
    return node.run(
        own -> new VtMis(linial.colours()).decide(own, turn, own.ports()), linial.rounds());
  }
}
