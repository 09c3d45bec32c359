package dev.dormouse.problem;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Dormouse;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.model.Step;
import dev.dormouse.run.ReplayCommand;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A failure's sentence names the vertices that a page and a trace start from. */
class WitnessTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Vertices 1 and 12 are adjacent, and both have the colour 2. | 1/12",
        "Vertex 12 gave up in round 1 (2 did in all). | 12",
        "Vertex New York, NY names vertex New as its partner. | New York, NY/New",
        "The nodes 2, 1 and 12 form a triangle. | 2/1/12",
        "Vertex 1, and 2 more, have no head. | 1",
        "The set has 2 members. | ''"
      })
  void theIdsAfterTheNounAreTaken(String sentence, String expected) {
    List<String> ids = List.of("1", "2", "12", "New", "New York, NY");
    Graph graph = new GraphBuilder().build(ids.size(), ids::get);
    assertThat(Witness.namedIn(sentence, graph).stream().map(graph::id).collect(joining("/")))
        .isEqualTo(expected);
  }

  @Test
  void theSuggestedTraceIsOfThoseVertices() {
    Result result = Dormouse.on("edges:a,b-c").algorithm(node -> Step.done(true)).run();
    assertThat(ReplayCommand.traced("edges:a,b-c", result)).endsWith(" --trace-vertices=b,c");
  }
}
