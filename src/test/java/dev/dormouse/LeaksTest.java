package dev.dormouse;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Shape;
import dev.dormouse.model.Exchange;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import dev.dormouse.testkit.Trials;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A node learns nothing that the model hides, and a message means one thing. */
class LeaksTest {
  record Port(int number) implements Message {}

  record Creeping(int value) implements Message {
    Creeping {
      value++;
    }
  }

  record Clamped(int value, String text) implements Message {
    Clamped {
      value = Math.min(value, 3);
    }
  }

  private static Step<Boolean> joinIfFirstForAll(Node node) {
    Exchange<Port> round = awakeAt(1).listen(Port.class);
    for (int port = 0; port < node.degree(); port++) {
      round = round.send(port, new Port(port));
    }
    return round.then(heard -> done(heard.allMatch(port -> port.number() == 0)));
  }

  @Test
  void shuffledPortsGiveNoOrderAway() {
    Dormouse cheat =
        Dormouse.on("complete:n=100")
            .set("engine", "sequential")
            .algorithm(LeaksTest::joinIfFirstForAll);
    assertThat(cheat.run().verified()).isTrue();
    assertThat(cheat.set("ports.order", "random").run().verified()).isFalse();
    assertThatThrownBy(() -> Trials.verify(LeaksTest::joinIfFirstForAll, "complete:n=100"))
        .hasMessageContaining("ports.order=random");
  }

  @Test
  void aResultsGraphHasThePortsThatTheNodesHad() {
    Result result =
        Dormouse.on("gnp:n=60,degree=9")
            .set("engine", "sequential")
            .set("ports.order", "random")
            .set("ids.order", "ascending")
            .algorithm(
                Fixtures.withIds(
                    node ->
                        awakeAt(1)
                            .sendAll(new Port((int) node.id() - 1))
                            .then(
                                heard ->
                                    done(heard.stream().map(Port::number).toList().toString()))))
            .run();
    Graph graph = result.input().graph();
    assertThat(Shape.of(graph)).isEqualTo(Shape.of(Fixtures.graph("gnp:n=60,degree=9")));
    for (int vertex = 0; vertex < 60; vertex++) {
      assertThat(result.outputs(String.class).get(vertex))
          .isEqualTo(graph.neighbours(vertex).boxed().toList().toString());
      for (int port = 0; port < graph.degree(vertex); port++) {
        assertThat(graph.port(vertex, graph.neighbour(vertex, port))).isEqualTo(port);
      }
    }
  }

  @Test
  void whatAnAnonymousNodeReadsDependsOnNAlone(@TempDir Path folder) throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "String",
            "return done(given + \" \" + node.network());",
            "final Network given; Mine(Network network) { given = network; }");
    assertThat(
            Stream.of(5, 77)
                .map(
                    n ->
                        Fixtures.run(mine.toString(), "path:n=" + n, 1, "model.size-bound=500")
                            .outputs(String.class)
                            .get(0))
                .distinct())
        .singleElement()
        .asString()
        .contains("idBound=500");
  }

  @Test
  void aRecordThatChangesAtEveryHopIsRefusedInOneJvmToo() {
    Dormouse edge = Dormouse.on("path:n=2").set("engine", "sequential");
    assertThat(
            edge.algorithm(node -> awakeAt(1).sendAll(new Creeping(0)).thenDone(1))
                .run()
                .failure()
                .orElseThrow())
        .contains("Creeping[value=1] becomes Creeping[value=2]");
    assertThat(edge.algorithm(node -> done(new Creeping(0))).run().failure().orElseThrow())
        .contains("output Creeping cannot travel");
    // Half a surrogate pair has no UTF-8, and arrives as it would on another JVM.
    assertThat(
            edge.algorithm(
                    node ->
                        awakeAt(1)
                            .sendAll(new Clamped(9, "\ud800"))
                            .then(heard -> done(heard.from(0).orElseThrow())))
                .run()
                .outputs(Clamped.class))
        .containsOnly(new Clamped(3, "?"));
  }
}
