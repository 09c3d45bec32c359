package dev.dormouse.study.search;

import dev.dormouse.ending.Kind;
import java.util.List;
import java.util.Optional;

/**
 * What a search tried, and what it found. Internal.
 *
 * @param tried the stages, as far as they went
 * @param outputChecked false if nothing judged the outputs of some run
 * @param rareTies the runs that failed by a tie that is too rare to be a fault
 * @param notes what else the reader should know
 * @param warnings what seems wrong with a user's code
 * @param costliest the small case in which a node was awake longest
 * @param costliestOfAll the same among all runs with no forced tie
 * @param first the fault as it was first found
 * @param counterexample the same after shrinking
 * @param heldClaims those that were judged, and that no run broke
 * @param brokenClaims those that some run broke
 * @param furtherBreaches if the counterexample is over budget, under how many further seeds it is
 *     so too
 */
public record SearchResult(
    List<Tried> tried,
    boolean outputChecked,
    List<Finding> rareTies,
    List<String> notes,
    List<String> warnings,
    Optional<Finding> costliest,
    Optional<Finding> costliestOfAll,
    Optional<Finding> first,
    Optional<Finding> counterexample,
    List<String> heldClaims,
    List<String> brokenClaims,
    Optional<Long> furtherBreaches) {
  /** A stage, and the runs that it took. */
  public record Tried(String what, int runs) {}

  /** The runs of the search, without those of shrinking. */
  public int runs() {
    return tried.stream().mapToInt(Tried::runs).sum();
  }

  /** How the counterexample ended, or else all runs. */
  public Kind ending() {
    return counterexample
        .map(Finding::kind)
        .orElse(outputChecked ? Kind.VERIFIED : Kind.NOT_CHECKED);
  }
}
