package dev.dormouse.engine.node;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Dormouse;
import dev.dormouse.Outcome;
import dev.dormouse.algorithm.ldt.Block;
import dev.dormouse.algorithm.ldt.Ldt;
import dev.dormouse.algorithm.mis.Verdict;
import dev.dormouse.catalog.Catalog;
import dev.dormouse.experiment.Result;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Any algorithm, from a later round, on some of a node's ports. */
class SubroutineTest {
  record Ping() implements Message {}

  record Noise(long id) implements Message {}

  /** An algorithm that is told all that a subroutine may need. */
  private static <T> Algorithm<T> knowingAll(Algorithm<T> program) {
    return new Algorithm<>() {
      @Override
      public Step<T> start(Node node) {
        return program.start(node);
      }

      @Override
      public boolean needsIds() {
        return true;
      }

      @Override
      public boolean needsDegreeBound() {
        return true;
      }
    };
  }

  private static Dormouse on(String graph) {
    return Dormouse.on(graph).set("engine", "sequential").set("ids.order", "ascending");
  }

  static Stream<String> algorithms() {
    return Catalog.names().stream().filter(name -> !name.startsWith("radio"));
  }

  /**
   * With N = n, a subroutine has the sizes that the algorithm has alone. Its last round is checked
   * as it runs.
   */
  @ParameterizedTest
  @MethodSource("algorithms")
  void aBundledAlgorithmGivesTheSameOutputsFromALaterRound(String name) {
    Dormouse graph =
        on("gnp:n=130,degree=6")
            .set("model.size-bound", "130")
            .set("awake-mis.batches-per-group", "1");
    Result alone = graph.algorithm(name).run();
    Result nested =
        graph
            .algorithm(
                knowingAll(
                    node -> node.run(node.bundled(name, Object.class), 50).map(String::valueOf)))
            .run();
    assertThat(nested.outputs(String.class))
        .isEqualTo(alone.outputs(Object.class).stream().map(String::valueOf).toList());
    assertThat(nested.rounds()).isEqualTo(50 + alone.rounds());
  }

  @Test
  void itNeitherHearsNorSendsOnTheOtherPorts() {
    // The hub runs it on its ports 1 and 2, while the leaf on port 0 sends another type.
    Algorithm<String> listener =
        sub ->
            awakeAt(1)
                .sendAll(new Ping())
                .then(heard -> done(sub.round() + " " + sub.ports() + " " + heard.ports()));
    Result result =
        on("star:n=4")
            .algorithm(
                knowingAll(
                    node ->
                        node.id() == 2
                            ? awakeAt(8)
                                .sendAll(new Noise(2))
                                .then(heard -> done("heard " + heard.size()))
                            : node.run(
                                listener, 7, node.id() == 1 ? Ports.of(1, 2) : node.ports())))
            .run();
    assertThat(result.outputs(String.class))
        .containsExactly("1 [1, 2] [1, 2]", "heard 0", "1 [0] [0]", "1 [0] [0]");
  }

  @Test
  void aCallerGoesOnWithTheTreeAfterItsLastRound() {
    Result result =
        on("gnp:n=60,degree=8")
            .algorithm(
                knowingAll(
                    node -> {
                      Algorithm<Ldt> trees = node.bundled("ldt", Ldt.class);
                      Block next =
                          new Block(
                              trees.lastRound().orElseThrow() + 1,
                              (int) node.network().sizeBound());
                      return node.run(trees, 0)
                          .then(
                              tree ->
                                  tree.upcastMin(
                                          next, Least.class, Optional.of(new Least(node.id())))
                                      .map(least -> tree.isRoot() ? least.orElseThrow().id() : 0));
                    }))
            .run();
    assertThat(result.outputs(Long.class)).filteredOn(id -> id > 0).containsExactly(1L);
  }

  record Least(long id) implements Message, Comparable<Least> {
    @Override
    public int compareTo(Least other) {
      return Long.compare(id, other.id);
    }
  }

  @Test
  void itsScheduleGivesNothingAwayOfN() {
    Algorithm<Long> lastRound =
        knowingAll(node -> done(node.bundled("ldt", Ldt.class).lastRound().orElseThrow()));
    Function<String, Long> seenOn =
        graph ->
            on(graph).set("ids.bound", "500").algorithm(lastRound).run().outputs(Long.class).get(0);
    assertThat(seenOn.apply("path:n=5")).isEqualTo(seenOn.apply("star:n=300"));
  }

  static Stream<Arguments> mistakes() {
    Algorithm<Boolean> ping = sub -> awakeAt(1).sendAll(new Ping()).thenDone(true);
    Algorithm<Boolean> overdue =
        new Algorithm<>() {
          @Override
          public Step<Boolean> start(Node node) {
            return ping.start(node);
          }

          @Override
          public OptionalLong lastRound() {
            return OptionalLong.of(0);
          }
        };
    return Stream.of(
        mistake(
            node -> node.run(node.bundled("vt-mis", Verdict.class), 0), "needsIds() must be true"),
        mistake(
            node -> node.run(node.bundled("colouring", Integer.class), 0),
            "needsDegreeBound() must be true"),
        mistake(
            node -> node.run(node.bundled("luby", Integer.class), 0),
            "of the type Boolean, not Integer"),
        mistake(node -> node.run(node.bundled("lubby", Boolean.class), 0), "Did you mean luby?"),
        mistake(
            node -> node.run(ping, 0).then(first -> node.run(ping, 0)), "round 1 is over already"),
        mistake(
            node -> node.run(ping, 0, Ports.of(7)),
            "the ports [7], which the caller does not have"),
        mistake(node -> node.run(overdue, 5), "after its lastRound() of 0"),
        mistake(
            node -> node.run(sub -> awakeAt(0).sendAll(new Ping()).thenDone(0), 5),
            "its round 0, which is not in the future"),
        mistake(
            node ->
                node.degree() == 1
                    ? awakeAt(1).sendAll(new Noise(0)).thenDone(true)
                    : node.run(
                        sub -> awakeAt(1).listen(Ping.class).then(heard -> done(true)),
                        0,
                        Ports.of(0)),
            "expected Ping but heard Noise on port 0"));
  }

  private static <T> Arguments mistake(Algorithm<T> algorithm, String error) {
    return Arguments.of(algorithm, error);
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsNamed(Algorithm<?> algorithm, String error) {
    assertThat(on("path:n=3").algorithm(algorithm).run().failure().orElseThrow()).contains(error);
  }

  @Test
  void theExampleIsVerified() {
    assertThat(
            Outcome.ofLine(
                    "run gnp:n=300,degree=8 --algorithm docs/examples/TwoLayers.java --set awake-mis-brisk.cap=2")
                .out())
        .contains("verified", "late nodes");
  }

  @Test
  void aDeadlineEndsItWithNoOutputSoThatAnythingCanFollow() {
    Algorithm<String> caller =
        node ->
            node.run(node.bundled("luby", Boolean.class), 10, node.ports(), 2)
                .then(
                    output ->
                        awakeAt(13)
                            .sendAll(new Ping())
                            .then(heard -> done(output + " " + (heard.size() == node.degree()))));
    Result result = on("gnp:n=200,degree=6").algorithm(caller).run();
    assertThat(Set.copyOf(result.outputs(String.class)))
        .containsExactlyInAnyOrder(
            "Optional[true] true", "Optional[false] true", "Optional.empty true");
    assertThat(result.rounds()).isEqualTo(13);
  }

  @Test
  void aDeadlineHoldsForTheSubroutinesOfItsSubroutineToo() {
    Algorithm<Long> inner = node -> awakeAt(3).listen(Ping.class).thenDone(node.round());
    Algorithm<Long> outer = node -> node.run(inner, 2);
    for (long deadline : List.of(4L, 5L)) {
      Algorithm<Integer> caller =
          node ->
              node.run(outer, 7, node.ports(), deadline).map(output -> output.isPresent() ? 1 : 0);
      assertThat(on("path:n=1").algorithm(caller).run().outputs(Integer.class))
          .containsExactly(deadline == 5 ? 1 : 0);
    }
  }

  @Test
  void theCallersLabelHoldsAgainAfterwards(@TempDir Path folder) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Two.java"),
            """
        import dev.dormouse.model.*;
        public class Two implements Algorithm<Boolean> {
          record Ping() implements Message {}
          public Step<Boolean> start(Node node) {
            node.enter("mine");
            return node.run(node.bundled("awake-mis-brisk", Boolean.class), 0)
                .then(in -> Step.awakeAt(999).sendAll(new Ping()).thenDone(in));
          }
        }
        """);
    Path trace = folder.resolve("trace.jsonl");
    Outcome.ofLine("run path:n=2 --algorithm {} --trace {}", source, trace);
    List<String> wakes =
        Files.readAllLines(trace).stream().filter(line -> line.contains("\"wake\"")).toList();
    assertThat(wakes).anyMatch(line -> line.contains("contest"));
    assertThat(wakes)
        .filteredOn(line -> line.contains(":999,"))
        .hasSize(2)
        .allMatch(line -> line.contains("mine"));
  }
}
