package dev.dormouse.study.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.run.Runs;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The search finds each planted bug, and shrinks it to within one vertex of the smallest graph. */
@Tag("thorough")
@Tag("slow")
class MutationTest {
  @ParameterizedTest
  @EnumSource(Mutant.class)
  void isFoundAndShrunk(Mutant mutant) {
    Settings settings =
        Fixtures.settings("mutant", 1, "engine=sequential", "problem=" + mutant.problem);
    Runs runs = new Runs(Optional.of(mutant.algorithm()), Optional.empty());
    SearchRequest request = new SearchRequest(settings, List.of());

    Finding fault =
        Search.run(request, runs, progress -> {}, notice -> {}).counterexample().orElseThrow();

    assertThat(fault.vertices()).isBetween(mutant.smallest, mutant.smallest + 1);
    if (mutant == Mutant.BIDS_FROM_THE_JDK) {
      assertThat(fault.ending().sentence()).contains("not repeatable");
    } else {
      Result again = runs.of(fault.trial().input(), fault.trial().settings()).alone(Progress.NONE);
      assertThat(again.failure()).contains(fault.ending().sentence());
    }
  }
}
