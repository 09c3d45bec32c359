package dev.dormouse.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.graph.Graph;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest {
  @Test
  void placementKeepsAGridsNeighboursTogether() {
    Graph grid = Fixtures.graph("grid:rows=100,columns=100");
    Placement.Partition partition = Placement.partition(grid, 4, 2500);
    assertThat(partition.order()).doesNotHaveDuplicates();
    // At random, three quarters of the 19,800 edges would be cut.
    assertThat(partition.cut()).isBetween(200L, 1000L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid:rows=30,columns=30", "gnp:n=900,degree=6"})
  void theCutIsThatOfTheOrder(String source) {
    Graph graph = Fixtures.graph(source);
    Placement.Partition partition = Placement.partition(graph, 3, 300);
    int[] partOf = new int[900];
    IntStream.range(0, 900).forEach(index -> partOf[partition.order()[index]] = index / 300);
    assertThat(partition.cut()).isPositive().isEqualTo(Placement.cut(graph, partOf));
  }
}
