package dev.dormouse.algorithm.mis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LubyTest {
  @Test
  void aNodeWithNoLiveNeighbourStopsAtOnce() {
    assertThat(Fixtures.run("luby", "path:n=1", 1).maxAwake()).isZero();
    Set<Long> worst = new HashSet<>();
    for (long seed = 1; seed <= 40; seed++) {
      worst.add(Fixtures.run("luby", "path:n=3", seed).maxAwake());
    }
    // Either all settle in one iteration, or one end hears silence in round 3.
    assertThat(worst).containsExactlyInAnyOrder(2L, 3L);
  }
}
