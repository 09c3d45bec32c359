package dev.dormouse.catalog;

import dev.dormouse.algorithm.colour.ColourMis;
import dev.dormouse.algorithm.colour.GreedyColouring;
import dev.dormouse.algorithm.colour.Linial;
import dev.dormouse.algorithm.colour.TrialColouring;
import dev.dormouse.problem.Colouring;
import dev.dormouse.problem.GreedyMis;
import java.util.List;

/** The descriptions of the colourings, and of the MIS that comes from one. */
final class ColourFamily {
  static final List<Description> ALL =
      List.of(
          Description.of(
              "colour-mis",
              "A deterministic MIS: O(log Delta + log* I) awake",
              setup -> new ColourMis(linial(setup)),
              GreedyMis.BY_PRIORITY),
          Description.of(
              "colouring",
              "Not an MIS: Delta + 1 colours, O(log Delta + log* I) awake",
              setup -> new GreedyColouring(linial(setup)),
              Colouring.BY_OWN_DEGREE),
          Description.of(
              "colouring-trials",
              "Not an MIS: Delta + 1 colours by random trials, O(log n) rounds",
              setup -> new TrialColouring(),
              Colouring.BY_OWN_DEGREE));

  private ColourFamily() {}

  private static Linial linial(Setup setup) {
    return new Linial(setup.network().idBound(), setup.degreeBound());
  }
}
