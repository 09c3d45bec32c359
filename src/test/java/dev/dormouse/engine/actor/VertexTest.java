package dev.dormouse.engine.actor;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.node.NodeRunner;
import dev.dormouse.engine.node.Packet;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.stream.Stream;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class VertexTest {
  record Note(int value) implements Message {}

  private static final ActorTestKit KIT = ActorTestKit.create();

  private final TestProbe<Slice.Command> slice = KIT.createTestProbe();

  @AfterAll
  static void stop() {
    KIT.shutdownTestKit();
  }

  /** Wakes in rounds 5 and 9, and outputs what it heard in each. */
  private static Step<String> listener(Node node) {
    return awakeAt(5)
        .listen(Note.class)
        .then(a -> awakeAt(9).listen(Note.class).then(b -> done(values(a) + values(b))));
  }

  private static String values(Inbox<Note> inbox) {
    return inbox.stream().map(Note::value).toList().toString();
  }

  private <T> ActorRef<Vertex.Command> spawn(Algorithm<T> algorithm) {
    return KIT.spawn(
        Vertex.create(
            0, new NodeRunner(Fixtures.job(algorithm), 42, 2, node -> 0, 0), slice.getRef()));
  }

  private static Vertex.Mail mail(long round, int port, int value) {
    Bundle envelope = new Bundle(1);
    envelope.add(0, round, port, Packet.of(new Note(value)));
    return new Vertex.Mail(envelope);
  }

  private Slice.Asleep asleep() {
    return slice.expectMessageClass(Slice.Asleep.class);
  }

  private Tally runListener(Vertex.Mail... whileAsleep) {
    ActorRef<Vertex.Command> vertex = spawn(VertexTest::listener);
    assertThat(asleep().until()).isEqualTo(5);
    Stream.of(whileAsleep).forEach(vertex::tell);
    vertex.tell(new Vertex.Tick(5, null));
    assertThat(asleep().until()).isEqualTo(9);
    vertex.tell(new Vertex.Tick(9, null));
    Tally tally = slice.expectMessageClass(Slice.Ended.class).tally();
    slice.expectTerminated(vertex);
    return tally;
  }

  @Test
  void aMessageForARoundThatItSleepsThroughIsStashedThenDiscardedAndCounted() {
    // Round 7 may yet be an awake round when the message comes; round 3 cannot be.
    Tally tally = runListener(mail(7, 0, 1), mail(3, 1, 2));
    assertThat(tally.output().value()).isEqualTo("[][]");
    assertThat(tally.get(Counter.LOST)).isEqualTo(2);
    assertThat(tally.get(Counter.DELIVERED)).isZero();
  }

  @Test
  void aMessageForALaterRoundIsKept() {
    Tally tally = runListener(mail(9, 1, 4), mail(5, 1, 2), mail(5, 0, 1), mail(9, 0, 3));
    assertThat(tally.output().value()).isEqualTo("[1, 2][3, 4]");
    assertThat(tally.get(Counter.LOST)).isZero();
  }

  @Test
  void aMessageForAfterItsEndIsLost() {
    assertThat(runListener(mail(12, 0, 1)).get(Counter.LOST)).isEqualTo(1);
  }

  @Test
  void itPostsItsMessagesWhenItFallsAsleep() {
    spawn(node -> awakeAt(100).sendAll(new Note(8)).thenDone(true));
    Slice.Asleep report = asleep();
    assertThat(report.until()).isEqualTo(100);
    assertThat(report.sends().message()).isEqualTo(new Note(8));
  }

  @Test
  void aMessageForAClosedRoundIsAnEngineFault() {
    ActorRef<Vertex.Command> vertex = spawn(VertexTest::listener);
    asleep();
    vertex.tell(new Vertex.Tick(5, null));
    asleep();
    vertex.tell(mail(5, 0, 1));
    assertThat(slice.expectMessageClass(Slice.Faulted.class).fault())
        .hasMessageContaining("round 5 was closed");
  }

  @Test
  void anExceptionThatCannotEvenBePrintedIsAFaultAndNoHang() {
    spawn(
        node -> {
          throw new IllegalStateException() {
            @Override
            public String getMessage() {
              throw new Error("no message");
            }
          };
        });
    assertThat(slice.expectMessageClass(Slice.Faulted.class).fault()).hasMessage("no message");
  }

  @Test
  void aNodeThatThrowsStillReports() {
    spawn(
        node -> {
          throw new IllegalStateException("no");
        });
    assertThat(slice.expectMessageClass(Slice.Ended.class).violation().vertex()).isEqualTo(42);
  }
}
