package dev.dormouse.engine.node;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.engine.sequential.SequentialEngine;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import dev.dormouse.model.Step;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A million steps, nested either way, on the default stack. */
class ProgramTest {
  private static final int STEPS = 1_000_000;

  record Tap() implements Message {}

  private static Step<Integer> tick(int count) {
    return awakeAt(count + 1L).listen(Tap.class).thenDone(count + 1);
  }

  private static List<Integer> run(Algorithm<Integer> algorithm) {
    return Fixtures.execute(new SequentialEngine(), Fixtures.graph("path:n=1"), algorithm)
        .outputs(Integer.class);
  }

  @Test
  void aSequenceBuiltInALoop() {
    Step<Integer> step = done(0);
    for (int i = 0; i < STEPS; i++) {
      step = step.then(ProgramTest::tick);
    }
    Step<Integer> all = step;
    assertThat(run(node -> all)).containsExactly(STEPS);
  }

  @Test
  void aLoopThatWakesAndOneThatNeverDoes() {
    assertThat(run(node -> Step.repeat(STEPS, 0, (i, count) -> tick(count))))
        .containsExactly(STEPS);
    assertThat(run(node -> Step.repeat(STEPS, 0, (i, count) -> done(count + 1))))
        .containsExactly(STEPS);
  }

  @Test
  void aRecursionThatIsNotInTailPosition() {
    assertThat(run(node -> countBack(0))).containsExactly(STEPS);
  }

  private static Step<Integer> countBack(int count) {
    return count == STEPS ? done(0) : tick(count).then(ProgramTest::countBack).map(sum -> sum + 1);
  }
}
