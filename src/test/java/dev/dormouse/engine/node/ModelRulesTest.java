package dev.dormouse.engine.node;

import static dev.dormouse.Fixtures.execute;
import static dev.dormouse.Fixtures.graph;
import static dev.dormouse.Fixtures.withIds;
import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.Violation;
import dev.dormouse.engine.actor.ActorEngine;
import dev.dormouse.engine.sequential.SequentialEngine;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule of the model, kept and broken, on each engine. */
@ParameterizedClass
@ValueSource(strings = {"sequential", "bundled", "direct"})
class ModelRulesTest {
  record Note(long value) implements Message {}

  record Wide(BigInteger value) implements Message {}

  record Listing(List<Long> values) implements Message {}

  record Smuggler(AtomicLong shared) implements Message {}

  private static final ActorEngine ACTORS = Fixtures.slicedActors();
  private static final ActorEngine DIRECT = Fixtures.directActors();

  @Parameter String engine;

  @AfterAll
  static void stop() {
    ACTORS.close();
    DIRECT.close();
  }

  private Engine engine() {
    return switch (engine) {
      case "bundled" -> ACTORS;
      case "direct" -> DIRECT;
      default -> new SequentialEngine();
    };
  }

  private Execution onPath(Algorithm<?> algorithm) {
    return execute(engine(), graph("path:n=3"), algorithm);
  }

  /** Only the middle vertex misbehaves, after a harmless round 4. */
  private void assertBreaks(Algorithm<Boolean> middle, long round, String rule) {
    Algorithm<Boolean> all =
        node ->
            awakeAt(4)
                .listen(Note.class)
                .then(in -> node.degree() == 2 ? middle.start(node) : done(true));
    Violation violation = onPath(all).violation().orElseThrow();
    assertThat(violation.vertex()).isEqualTo(1);
    assertThat(violation.round()).isEqualTo(round);
    assertThat(violation.rule()).contains(rule);
  }

  @Test
  void aMessageAtTheLimitPassesAndOneBitMoreDoesNot() {
    Wide largest = new Wide(BigInteger.ONE.shiftLeft(86));
    assertThat(onPath(node -> awakeAt(1).sendAll(largest).thenDone(true)).max(Counter.MAX_BITS))
        .isEqualTo(100);
    assertBreaks(
        node -> awakeAt(9).sendAll(new Wide(largest.value().shiftLeft(1))).thenDone(true),
        9,
        "101 bits, over the limit of 100");
  }

  @Test
  void twoMessagesOnOnePort() {
    assertBreaks(
        node -> awakeAt(5).sendAll(new Note(1)).send(1, new Note(2)).thenDone(true),
        5,
        "two messages on port 1");
  }

  @Test
  void aPortThatDoesNotExist() {
    assertBreaks(
        node -> awakeAt(5).send(2, new Note(1)).thenDone(true), 5, "port 2, but its degree is 2");
    assertBreaks(node -> awakeAt(5).send(-1, new Note(1)).thenDone(true), 5, "port -1");
  }

  @Test
  void aWakeUpInThePastOrThePresent() {
    assertBreaks(
        node -> awakeAt(3).listen(Note.class).thenDone(true),
        4,
        "round 3, which is not in the future");
    assertBreaks(
        node -> awakeAt(4).listen(Note.class).thenDone(true),
        4,
        "round 4, which is not in the future");
  }

  @Test
  void aRoundThatOverflows() {
    assertBreaks(
        node -> awakeAt(Long.MAX_VALUE + node.round()).listen(Note.class).thenDone(true),
        4,
        "overflowed");
  }

  @Test
  void anAnonymousNodeThatAsksForItsId() {
    assertBreaks(node -> done(node.id() > 0), 4, "anonymous");
  }

  @Test
  void aMessageThatWouldShareMemory() {
    assertBreaks(
        node -> awakeAt(5).sendAll(new Smuggler(new AtomicLong())).thenDone(true),
        5,
        "AtomicLong has no encoding");
  }

  @Test
  void anOutputWithNoEncoding() {
    assertThat(onPath(node -> done(new AtomicLong())).violation().orElseThrow().rule())
        .contains("output cannot be encoded");
  }

  @Test
  void aNodeThatThrowsOrOverflowsItsStack() {
    assertBreaks(
        node -> done(1 / (node.degree() - 2) > 0),
        4,
        "ArithmeticException: / by zero at ModelRulesTest.java");
    assertBreaks(node -> done(descend(0) > 0), 4, "StackOverflowError");
  }

  private static long descend(long depth) {
    return depth < 0 ? 0 : 1 + descend(depth + 1);
  }

  @Test
  void aMessageOfATypeThatIsNotExpected() {
    Execution run =
        onPath(
            node ->
                node.degree() == 2
                    ? awakeAt(1).sendAll(new Note(1)).thenDone(0)
                    : awakeAt(1).listen(Wide.class).then(in -> done(in.size())));
    assertThat(run.violation().orElseThrow().vertex()).isZero();
    assertThat(run.violation().orElseThrow().rule())
        .contains("expected Wide but heard Note on port 0");
  }

  @Test
  void aMessageToASleeperOrAFinishedNodeIsLost() {
    Execution run =
        onPath(
            withIds(
                node ->
                    awakeAt(node.id() == 1 ? 3 : node.id() == 2 ? 2 : 1)
                        .sendAll(new Note(7))
                        .then(in -> done(in.size()))));
    assertThat(run.outputs(Integer.class)).containsExactly(0, 0, 0);
    assertThat(run.tallies())
        .extracting(tally -> tally.get(Counter.LOST))
        .containsExactly(1L, 2L, 1L);
    assertThat(run.sum(Counter.DELIVERED)).isZero();
  }

  @Test
  void theInboxIsInPortOrder() {
    Algorithm<Listing> collect =
        node ->
            awakeAt(1)
                .sendAll(new Note(node.id()))
                .then(in -> done(new Listing(in.stream().map(Note::value).toList())));
    Execution run = execute(engine(), graph("complete:n=6"), withIds(collect));
    assertThat(run.outputs(Listing.class).get(2).values()).containsExactly(1L, 2L, 4L, 5L, 6L);
  }

  @Test
  void aListThatItsSenderChangesLaterArrivesAsItWasSent() {
    Algorithm<Integer> algorithm =
        node -> {
          List<Long> own = new ArrayList<>(List.of(1L));
          return awakeAt(1)
              .sendAll(new Listing(own))
              .then(
                  in -> {
                    own.add(2L);
                    return awakeAt(2)
                        .listen(Note.class)
                        .then(later -> done(in.from(0).orElseThrow().values().size()));
                  });
        };
    assertThat(onPath(algorithm).outputs(Integer.class)).containsExactly(1, 1, 1);
  }

  @Test
  void theEngineCountsEverything() {
    long far = 10_000_000_000L;
    Algorithm<Boolean> algorithm =
        node ->
            awakeAt(1)
                .sendAll(new Note(5))
                .then(
                    a ->
                        awakeAt(2)
                            .send(0, new Note(0))
                            .then(b -> awakeAt(far).listen(Note.class).thenDone(true)));
    Tally middle = onPath(algorithm).tallies().get(1);
    // A 5 takes 3 + 2 * 2 + 1 bits, and a 0 takes 1.
    assertThat(Stream.of(Counter.values()).map(middle::get))
        .containsExactly(
            3L, 2L, far, 3L, 17L, 8L, 2L, 9L, 4L, 0L, 2L, 16L, 18L, 1L, far - 3, 0L, 0L, 0L, 0L);
  }

  @Test
  void startUpIsNotCounted() {
    assertThat(onPath(node -> done(true)).max(Counter.AWAKE_ROUNDS)).isZero();
  }

  @Test
  void eachNodeHasItsOwnStream() {
    assertThat(onPath(node -> done(node.random().nextLong())).outputs(Long.class))
        .doesNotHaveDuplicates();
  }
}
