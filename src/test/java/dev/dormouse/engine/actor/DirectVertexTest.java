package dev.dormouse.engine.actor;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.engine.Calendar;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.node.NodeRunner;
import dev.dormouse.engine.node.Packet;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The protocol of a vertex with two neighbours, which wakes in rounds 5 and 9. */
class DirectVertexTest {
  record Note(int value) implements Message {}

  private static final ActorTestKit KIT = ActorTestKit.create();
  private final TestProbe<Slice.Command> slice = KIT.createTestProbe();
  private final TestProbe<Vertex.Command> left = KIT.createTestProbe();
  private final TestProbe<Vertex.Command> right = KIT.createTestProbe();
  private final ActorRef<Vertex.Command> vertex =
      KIT.spawn(
          DirectVertex.create(
              0,
              2,
              new NodeRunner(
                  Fixtures.job((Algorithm<String>) DirectVertexTest::greeter), 42, 2, node -> 0, 0),
              slice.getRef()));

  /** Greets in round 5, listens in round 9, and outputs what it heard in each. */
  private static Step<String> greeter(Node node) {
    return awakeAt(5)
        .sendAll(new Note(42))
        .then(a -> awakeAt(9).listen(Note.class).then(b -> done(values(a) + values(b))));
  }

  private static String values(Inbox<Note> inbox) {
    return inbox.stream().map(Note::value).toList().toString();
  }

  @BeforeEach
  void meet() {
    vertex.tell(
        new DirectVertex.Meet(
            List.of(
                new DirectVertex.Link(left.getRef(), 3),
                new DirectVertex.Link(right.getRef(), 0))));
    assertThat(slice.expectMessageClass(Slice.Asleep.class).until()).isEqualTo(5);
  }

  @AfterAll
  static void stop() {
    KIT.shutdownTestKit();
  }

  private static DirectVertex.Mail mail(long round, int port, int value) {
    return new DirectVertex.Mail(round, port, Packet.of(new Note(value)));
  }

  private long tick(long round) {
    vertex.tell(new Vertex.Tick(round, null));
    return slice.expectMessageClass(Slice.Asleep.class).until();
  }

  private Tally close() {
    vertex.tell(new Vertex.Close(null));
    Tally tally = slice.expectMessageClass(Slice.Closed.class).tally();
    slice.expectTerminated(vertex);
    return tally;
  }

  private Tally playToTheEnd() {
    assertThat(tick(5)).isEqualTo(9);
    assertThat(tick(9)).isEqualTo(Calendar.NEVER);
    return close();
  }

  @Test
  void asItFallsAsleepItTellsEachNeighbourItsMessageForTheNextAwakeRound() {
    assertThat(left.receiveMessage()).isEqualTo(mail(5, 3, 42));
    assertThat(right.receiveMessage()).isEqualTo(mail(5, 0, 42));
  }

  @Test
  void atItsTickItHearsThatRoundInPortOrderAndKeepsLaterOnes() {
    Stream.of(mail(9, 1, 3), mail(5, 1, 2), mail(5, 0, 1)).forEach(vertex::tell);
    assertThat(playToTheEnd().output().value()).isEqualTo("[1, 2][3]");
  }

  @Test
  void whatItSleptThroughIsDiscardedAndCounted() {
    Stream.of(mail(3, 0, 1), mail(7, 1, 2)).forEach(vertex::tell);
    Tally tally = playToTheEnd();
    assertThat(tally.output().value()).isEqualTo("[][]");
    assertThat(tally.get(Counter.LOST)).isEqualTo(2);
  }

  @Test
  void noFloodOverflowsTheStashAndNothingInItGoesUncounted() {
    tick(5);
    tick(9);
    IntStream.range(10, 1011).forEach(round -> vertex.tell(mail(round, 0, 1)));
    assertThat(close().get(Counter.LOST)).isEqualTo(1001);
  }

  @Test
  void mailForARoundThatIsOverIsAnEngineFault() {
    tick(5);
    vertex.tell(mail(5, 0, 1));
    vertex.tell(new Vertex.Tick(9, null));
    assertThat(slice.expectMessageClass(Slice.Faulted.class).fault())
        .hasMessageContaining("round 5 was closed");
  }
}
