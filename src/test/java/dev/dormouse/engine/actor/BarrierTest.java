package dev.dormouse.engine.actor;

import static dev.dormouse.engine.Calendar.NEVER;
import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Delivery;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Tallies;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.engine.Violation;
import dev.dormouse.engine.node.Packet;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** The clock and a slice, each against probes. */
class BarrierTest {
  record Note() implements Message {}

  record Sent(int slice, Slice.Command command) {}

  private static final ActorTestKit KIT =
      ActorTestKit.create(
          Systems.reference()
              .getConfig("dormouse-internal.actors")
              .withOnlyPath("vertex-dispatcher"));

  private final TestProbe<Sent> slices = KIT.createTestProbe();
  private final TestProbe<Execution> result = KIT.createTestProbe();

  @AfterAll
  static void stop() {
    KIT.shutdownTestKit();
  }

  private ActorRef<Clock.Command> clock() {
    return KIT.spawn(
        Clock.create(
            2,
            (slice, tick) -> slices.getRef().tell(new Sent(slice, tick)),
            Progress.NONE,
            result.getRef()::tell));
  }

  private static Clock.Done report(int slice, long round, long next, int... postedTo) {
    return new Clock.Done(slice, round, next, 1, IntList.of(postedTo), null);
  }

  @Test
  void emptyRoundsAndSleepingSlicesCostNoTick() {
    ActorRef<Clock.Command> clock = clock();
    clock.tell(report(0, 0, 10_000_000_000L, 1, 1));
    clock.tell(report(1, 0, 7));
    slices.expectMessage(new Sent(1, new Slice.Tick(7, 2)));
    clock.tell(report(1, 7, NEVER, 0));
    slices.expectMessage(new Sent(0, new Slice.Tick(10_000_000_000L, 1)));
    clock.tell(report(0, 10_000_000_000L, NEVER));
    slices.expectMessage(new Sent(0, new Slice.Tick(NEVER, 1)));
    slices.expectMessage(new Sent(1, new Slice.Tick(NEVER, 2)));
  }

  @Test
  void aReportFromAWorkerThatIsAheadWaitsForItsRound() {
    ActorRef<Clock.Command> clock = clock();
    clock.tell(new Clock.Closed(1, new Tallies(0)));
    clock.tell(report(1, 4, NEVER, 0));
    clock.tell(report(1, 0, 4));
    clock.tell(report(0, 0, 9));
    slices.expectMessage(new Sent(1, new Slice.Tick(4, 0)));
    slices.expectMessage(new Sent(0, new Slice.Tick(9, 1)));
    clock.tell(report(0, 9, NEVER));
    clock.tell(new Clock.Closed(0, new Tallies(0)));
    assertThat(result.receiveMessage().violation()).isEmpty();
  }

  @Test
  void aBrokenRuleEndsTheRunAtTheBarrier() {
    ActorRef<Clock.Command> clock = clock();
    Violation smaller = new Violation(3, 0, Kind.THREW, "it threw", "");
    clock.tell(
        new Clock.Done(1, 0, 5, 1, IntList.of(), new Violation(9, 0, Kind.THREW, "it threw", "")));
    clock.tell(new Clock.Done(0, 0, 5, 1, IntList.of(), smaller));
    slices.expectMessage(new Sent(0, new Slice.Tick(NEVER, 0)));
    clock.tell(new Clock.Closed(0, new Tallies(0)));
    clock.tell(new Clock.Closed(1, new Tallies(0)));
    assertThat(result.receiveMessage().violation()).contains(smaller);
    result.expectTerminated(clock);
  }

  @Test
  void aTickWaitsForEarlierBundlesAndIsNotFooledByLaterOnes() {
    TestProbe<Clock.Command> clock = KIT.createTestProbe();
    Algorithm<Integer> count = node -> awakeAt(5).listen(Note.class).then(in -> done(in.size()));
    SlicePlan plan =
        new Layout(Fixtures.graph("path:n=2"), vertex -> 0, new int[] {0, 1}, 2).plan(0);
    ActorRef<Slice.Command> slice =
        KIT.spawn(Slice.create(plan, Fixtures.job(count), Delivery.BUNDLED));
    slice.tell(
        new Slice.Start(
            new Routes() {
              @Override
              public void toSlice(int other, Slice.Deliver mail) {
                slices.getRef().tell(new Sent(other, mail));
              }

              @Override
              public void toClock(Clock.Command command) {
                clock.getRef().tell(command);
              }

              @Override
              public void toTrace(List<TraceEvent> events) {}
            }));
    assertThat(clock.expectMessageClass(Clock.Done.class).nextRound()).isEqualTo(5);
    slice.tell(new Slice.Tick(5, 1));
    slice.tell(new Slice.Deliver(5, bundleFor(8)));
    slice.tell(new Slice.Deliver(0, bundleFor(5)));
    assertThat(clock.expectMessageClass(Clock.Done.class).nextRound()).isEqualTo(NEVER);
    slice.tell(new Slice.Tick(NEVER, 2));
    Tally tally = clock.expectMessageClass(Clock.Closed.class).tallies().get(0);
    assertThat(tally.output().value()).isEqualTo(1);
    assertThat(tally.get(Counter.LOST)).isEqualTo(1);
  }

  private static Bundle bundleFor(long round) {
    Bundle bundle = new Bundle(4);
    bundle.add(0, round, 0, Packet.of(new Note()));
    return bundle;
  }
}
