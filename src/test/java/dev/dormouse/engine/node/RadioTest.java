package dev.dormouse.engine.node;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Dormouse;
import dev.dormouse.Fixtures;
import dev.dormouse.Outcome;
import dev.dormouse.experiment.Result;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Channel;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The radio channels' rules, and the algorithm for them. */
class RadioTest {
  record Ping() implements Message {}

  /** Runs on a star, whose centre is vertex 0. */
  private static <T> Result on(String channel, int n, Algorithm<T> program) {
    return Dormouse.on("star:n=" + n)
        .set("engine", "sequential")
        .set("model.channel", channel)
        .algorithm(
            new Algorithm<T>() {
              @Override
              public Step<T> start(Node node) {
                return program.start(node);
              }

              @Override
              public Set<Channel> channels() {
                return EnumSet.allOf(Channel.class);
              }
            })
        .run();
  }

  private static Step<String> say(Inbox<Ping> heard) {
    return done(heard.size() + " " + heard.ports() + " " + heard.collided());
  }

  @ParameterizedTest
  @CsvSource({"ports, '2 [0, 1] false', 0", "radio, 0 [] false, 2", "radio-cd, 0 [] true, 2"})
  void twoMessagesCollide(String channel, String atCentre, long collided) {
    Result result =
        on(
            channel,
            3,
            node ->
                (node.degree() == 1
                        ? awakeAt(1).sendAll(new Ping())
                        : awakeAt(1).listen(Ping.class))
                    .then(RadioTest::say));
    assertThat(result.outputs(String.class).get(0)).isEqualTo(atCentre);
    assertThat(List.of(result.collided(), result.lost())).containsOnly(collided);
  }

  @Test
  void oneMessageIsHeardWithoutItsPortAndASenderHearsNothing() {
    assertThat(
            on(
                    "radio",
                    3,
                    node ->
                        (node.degree() == 2
                                ? awakeAt(1).sendAll(new Ping())
                                : awakeAt(1).listen(Ping.class))
                            .then(RadioTest::say))
                .outputs(String.class)
                .get(1))
        .isEqualTo("1 [] false");
    assertThat(
            on("radio-cd", 3, node -> awakeAt(1).sendAll(new Ping()).then(RadioTest::say))
                .outputs(String.class))
        .containsOnly("0 [] false");
  }

  @Test
  void aRadioCannotChooseItsListeners() {
    assertThat(
            on("radio", 3, node -> awakeAt(1).send(0, new Ping()).thenDone(0))
                .failure()
                .orElseThrow())
        .contains("Vertex 0", "one message to all neighbours");
  }

  @Test
  void aMismatchIsRefusedAndCompareTakesThoseThatFit() throws IOException {
    assertThat(Outcome.ofLine("run path:n=3 --algorithm radio-mis").err())
        .contains("model.channel=radio or radio-cd");
    assertThat(Outcome.ofLine("run path:n=3 --algorithm luby --set model.channel=radio").exit())
        .isEqualTo(2);
    assertThat(
            Outcome.ofLine("compare path:n=9 --json --set model.channel=radio")
                .json()
                .get("algorithms")
                .findValuesAsText("algorithm"))
        .containsExactly("radio-mis");
  }

  @ParameterizedTest
  @ValueSource(strings = {"path:n=2", "complete:n=33", "star:n=40", "gnp:n=80,degree=6"})
  void radioMisNeedsNoCollisionDetection(String graph) {
    for (long seed = 1; seed <= 3; seed++) {
      assertThat(Fixtures.run("radio-mis", graph, seed, "model.channel=radio").verified()).isTrue();
    }
  }

  @Test
  void withItTheAwakeRoundsFollowLogN() {
    assertThat(Fixtures.run("radio-mis", "gnp:n=4096,degree=30", 1).maxAwake())
        .isBetween(3L * 12, 8L * 12);
  }
}
