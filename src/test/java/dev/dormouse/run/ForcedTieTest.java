package dev.dormouse.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Dormouse;
import dev.dormouse.experiment.Result;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Step;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class ForcedTieTest {
  record Draws(long first, long second, double third, int fourth, boolean fifth) {}

  /** The first draw takes a different number of steps of the stream at each degree. */
  private static final Algorithm<Draws> DRAWING =
      node -> {
        RandomGenerator random = node.random();
        return Step.done(
            new Draws(
                random.nextInt(4 * node.degree() + 1),
                random.nextLong(100_000),
                random.nextDouble(),
                random.nextInt(),
                random.nextBoolean()));
      };

  private static Result run(long seed, String tie, String engine) {
    return Dormouse.on("edges:a-b,b-c")
        .algorithm(DRAWING)
        .seed(seed)
        .set("random.tie", tie)
        .set("engine", engine)
        .run();
  }

  @Test
  void oneDrawIsACopyAndAllElseIsAsUsual() {
    for (int seed = 0; seed < 30; seed++) {
      List<Draws> usual = run(seed, "none", "sequential").outputs(Draws.class);
      Draws b = usual.get(1);
      assertThat(run(seed, "2,a,b", "sequential").outputs(Draws.class))
          .containsExactly(
              usual.get(0),
              new Draws(b.first(), usual.get(0).second(), b.third(), b.fourth(), b.fifth()),
              usual.get(2));
      assertThat(run(seed, "3,c,b", "sequential").outputs(Draws.class).get(1).third())
          .isEqualTo(usual.get(2).third());
    }
  }

  @Test
  void actorsGiveTheSameDigest() {
    assertThat(run(1, "4,b,c", "actors").digest())
        .isEqualTo(run(1, "4,b,c", "sequential").digest())
        .isNotEqualTo(run(1, "none", "sequential").digest());
  }

  @Test
  void aDrawThatIsNeverMadeIsNoted() {
    Result result = run(1, "6,a,b", "sequential");
    assertThat(result.input().notes()).singleElement().asString().startsWith("no tie was forced");
    assertThat(result.digest()).isEqualTo(run(1, "none", "sequential").digest());
  }
}
