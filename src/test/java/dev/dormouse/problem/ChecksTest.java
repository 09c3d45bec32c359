package dev.dormouse.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.algorithm.ldt.RankedTree.Place;
import dev.dormouse.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every check can fail, and names its witness. */
class ChecksTest {
  private static final Graph PATH = Fixtures.graph("path:n=3");
  private static final List<Place> TREE =
      List.of(
          new Place(false, 0, 1, 0, 0, List.of(2L), 2, 3),
          new Place(false, 0, 1, 1, 1, List.of(3L), 1, 3),
          new Place(false, 0, 1, 2, 2, List.of(), 0, 3));

  @Test
  void independence() {
    assertThat(Mis.independent(PATH, v -> v != 1)).isEmpty();
    assertThat(Mis.independent(PATH, v -> v > 0).orElseThrow().sentence())
        .contains("1 and 2 are adjacent");
  }

  @Test
  void maximality() {
    assertThat(Mis.maximal(PATH, v -> v == 1, vertex -> true)).isEmpty();
    assertThat(Mis.maximal(PATH, v -> v == 0, vertex -> true).orElseThrow().sentence())
        .contains("Vertex 2");
  }

  @Test
  void anMisOfAnotherOrder() {
    assertThat(Mis.greedy(PATH, v -> v != 1, Integer::compare)).isEmpty();
    assertThat(Mis.greedy(PATH, v -> v == 1, Integer::compare).orElseThrow().sentence())
        .contains("Vertex 0");
  }

  @Test
  void aTrueTree() {
    assertThat(TreeCheck.check(PATH, v -> v + 1, TREE)).isEmpty();
  }

  static Stream<Arguments> falseClaims() {
    return Stream.of(
        Arguments.of(2, new Place(false, 0, 2, 2, 2, List.of(), 0, 3), "root ID 2, not 1"),
        Arguments.of(2, new Place(false, 0, 1, 1, 2, List.of(), 0, 3), "depth 1, not 2"),
        Arguments.of(1, new Place(false, 0, 1, 1, 1, List.of(), 1, 3), "children [], not [3]"),
        Arguments.of(2, new Place(false, 0, 1, 2, 2, List.of(), 1, 3), "rank 1"),
        Arguments.of(2, new Place(false, 0, 1, 2, 2, List.of(), 3, 3), "rank 3"),
        Arguments.of(2, new Place(false, 0, 1, 2, 2, List.of(), 0, 4), "size 4, not 3"),
        Arguments.of(2, new Place(false, 0, 3, 0, 0, List.of(), 0, 1), "is a root, and so is 2"),
        Arguments.of(0, new Place(false, 0, 1, 2, 2, List.of(2L), 2, 3), "no root"));
  }

  @ParameterizedTest
  @MethodSource("falseClaims")
  void aFalseTree(int vertex, Place claim, String witness) {
    List<Place> claims = new ArrayList<>(TREE);
    claims.set(vertex, claim);
    assertThat(TreeCheck.check(PATH, v -> v + 1, claims).orElseThrow().sentence())
        .contains(witness);
  }

  @Test
  void aParentThatIsNoNeighbour() {
    List<Place> claims =
        List.of(
            TREE.get(0),
            new Place(false, 0, 1, 1, 1, List.of(), 1, 3),
            new Place(false, 0, 1, 1, 1, List.of(), 0, 3));
    assertThat(TreeCheck.check(PATH, v -> v + 1, claims).orElseThrow().sentence())
        .contains("not its neighbour");
  }
}
