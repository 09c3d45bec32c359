package dev.dormouse.algorithm.mis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.experiment.Result;
import dev.dormouse.model.Network;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VirtualTreeTest {
  @Test
  void theSetsOfFigure1() {
    assertThat(new VirtualTree(6).communicationSet(3)).containsExactly(3, 4, 5);
    assertThat(new VirtualTree(6).communicationSet(5)).containsExactly(5, 6);
    assertThat(new VirtualTree(6).communicationSet(1)).containsExactly(2, 3, 5);
  }

  @Test
  void anyTwoSetsAreSmallAndMeetBetweenTheirOwners() {
    for (int turns = 1; turns <= 70; turns++) {
      VirtualTree tree = new VirtualTree(turns);
      for (long k = 1; k <= turns; k++) {
        long[] set = tree.communicationSet(k);
        assertThat(set.length).isLessThanOrEqualTo(Network.ceilLog2(turns));
        for (long later = k + 1; later <= turns; later++) {
          long[] between =
              LongStream.rangeClosed(k + 1, later)
                  .filter(r -> Arrays.binarySearch(set, r) >= 0)
                  .toArray();
          assertThat(tree.communicationSet(later)).containsAnyOf(between);
          assertThat(between).isNotEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 30, 60})
  void vtMisIsAwakeForLogIPlusOneRounds(int bits) {
    Result result = Fixtures.run("vt-mis", "gnp:n=256,degree=4", 1, "ids.bound=" + (1L << bits));
    assertThat(result.failure()).isEmpty();
    assertThat(result.maxAwake()).isBetween((long) bits, bits + 1L);
  }
}
