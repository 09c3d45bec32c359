package dev.dormouse;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dormouse.experiment.Result;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.model.Message;
import dev.dormouse.testkit.ScriptedNode;
import dev.dormouse.testkit.Trials;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

/** The library and the test kit, as a user's program sees them. */
class DormouseTest {
  record Ping() implements Message {}

  @Test
  void aJGraphTGraphKeepsItsVertices() {
    DefaultDirectedGraph<String, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    Stream.of("ash", "elm", "oak").forEach(graph::addVertex);
    graph.addEdge("ash", "elm");
    graph.addEdge("elm", "ash");
    Result result =
        Dormouse.onJGraphT(graph).algorithm("vt-mis").set("ids.order", "descending").run();
    assertThat(IntStream.range(0, 3).filter(result::inMis).mapToObj(result.input().graph()::id))
        .containsExactly("elm", "oak");
    assertThat(result.input().repeats()).isEqualTo(1);
  }

  @Test
  void anAlgorithmCanBeALambda() {
    Dormouse edge = Dormouse.on(new GraphBuilder().edge(0, 1).build(3));
    assertThat(edge.algorithm(node -> done(node.degree())).run().outputs(Integer.class))
        .containsExactly(1, 1, 0);
    assertThat(edge.algorithm(node -> done(false)).run().failure().orElseThrow())
        .contains("Vertex 0 is not in the set");
  }

  @Test
  void trialsFailOnAWrongOrAnUncheckedOutput() {
    assertThatThrownBy(() -> Trials.verify(node -> done(true), "path:n=1", "path:n=2"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("path:n=2 with seed 1");
    assertThatThrownBy(() -> Trials.verify(node -> done(1), "path:n=2"))
        .hasMessageContaining("implement Checker");
  }

  @Test
  void aScriptedNodeKeepsTheRules() {
    ScriptedNode<Boolean> node =
        ScriptedNode.start(
            self ->
                awakeAt(3)
                    .send(1, new Ping())
                    .then(in -> awakeAt(2).listen(Ping.class).thenDone(true)),
            2);
    assertThat(node.sends()).isEqualTo(Map.of(1, new Ping()));
    assertThatThrownBy(node::output).hasMessageContaining("wakes in round 3");
    assertThatThrownBy(() -> node.hear(Map.of())).hasMessageContaining("not in the future");
  }

  @Test
  void theAlgorithmThatWasNamedLastRuns() {
    Dormouse edge = Dormouse.on("path:n=2").set("engine", "sequential");
    Dormouse own = edge.algorithm(node -> done(true));
    assertThat(own.set("algorithm", "luby").run().digest())
        .isEqualTo(edge.algorithm("luby").run().digest());
    assertThat(own.set("seed", "2").run().maxAwake()).isZero();
  }
}
