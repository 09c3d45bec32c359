package dev.dormouse.study.search;

import dev.dormouse.catalog.Description;
import dev.dormouse.ending.Ending;
import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Claim;
import dev.dormouse.experiment.Fact;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** How the claims have fared in the runs of a search. Internal. */
public final class ClaimsTally {
  /** How many further seeds a counterexample is tried under. */
  public static final int FURTHER_SEEDS = 100;

  private final List<Claim> made;
  private final Description algorithm;
  private final Set<String> judged = new HashSet<>();
  private final Set<String> broken = new HashSet<>();
  private boolean someRunWasRight;
  private volatile Optional<Finding> smallest = Optional.empty();

  ClaimsTally(Settings settings, Description algorithm) {
    made = Keys.CLAIMS.in(settings);
    this.algorithm = algorithm;
  }

  boolean areMade() {
    return !made.isEmpty();
  }

  void add(Finding finding) {
    someRunWasRight |= finding.ending() instanceof Ending.Passed;
    finding.claims().forEach(one -> judged.add(one.claim().text()));
    finding.claims().filter(Claim.Judged::isBroken).forEach(one -> broken.add(one.claim().text()));
    if (finding.brokenClaim().isPresent()
        && smallest.stream()
            .allMatch(
                known ->
                    known.trial().bounds() == finding.trial().bounds()
                        && known.vertices() > finding.vertices())) {
      smallest = Optional.of(finding);
    }
  }

  /** The smallest run that broke one, under the plainest bounds. */
  Optional<Finding> smallestBreach() {
    return smallest;
  }

  /** What a line of progress adds once a claim is broken. Any thread may ask. */
  String breachSoFar() {
    return smallest
        .flatMap(Finding::brokenClaim)
        .map(one -> "; it has broken the claim " + one.claim())
        .orElse("");
  }

  /** Those that were judged, and that no run broke. */
  List<String> held() {
    return made.stream()
        .map(Claim::text)
        .filter(claim -> judged.contains(claim) && !broken.contains(claim))
        .toList();
  }

  /** Those that some run broke. */
  List<String> broken() {
    return made.stream().map(Claim::text).filter(broken::contains).toList();
  }

  /**
   * Refuses a claim that could not have failed, as after a typing mistake. A mark that no node got
   * has only a note.
   */
  void checkJudged(Consumer<String> notes) {
    for (Claim claim : made) {
      if (someRunWasRight && !judged.contains(claim.text())) {
        String sentence =
            "The claim %s was never judged, since no run has %s, or the formula has no value."
                .formatted(claim, claim.column());
        if (Fact.inColumn(claim.column())
            .filter(
                fact ->
                    algorithm.spells(fact.name())
                        || algorithm.spells(fact.name().replace('_', ' ')))
            .isEmpty()) {
          throw new InputException(sentence + " dormouse run --json lists the facts of a run.");
        }
        notes.accept(sentence);
      }
    }
  }

  /** A counterexample that has only broken a claim ends as over budget. */
  static Finding asFault(Finding found) {
    return found
        .brokenClaim()
        .filter(claim -> !found.failed())
        .map(claim -> found.as(Failure.of(Kind.OVER_BUDGET, claim.toString())))
        .orElse(found);
  }

  /** Under how many further seeds a run's case breaks its claim too. */
  static long furtherSeeds(Finding breach, Tester tester) {
    String claim = breach.brokenClaim().orElseThrow().claim().text();
    Trial trial = breach.trial();
    List<Trial> further =
        LongStream.rangeClosed(1, FURTHER_SEEDS)
            .mapToObj(i -> trial.withSeed(trial.settings().seed() + i))
            .toList();
    return tester.until(finding -> false, further, finding -> {}).stream()
        .flatMap(Finding::claims)
        .filter(one -> one.isBroken() && one.claim().text().equals(claim))
        .count();
  }
}
