package dev.dormouse.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Calendar;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.engine.Violation;
import dev.dormouse.engine.Watchdog;
import dev.dormouse.engine.actor.Bundle;
import dev.dormouse.engine.actor.Clock;
import dev.dormouse.engine.actor.Layout;
import dev.dormouse.engine.actor.Slice;
import dev.dormouse.engine.actor.SlicePlan;
import dev.dormouse.engine.node.Packet;
import dev.dormouse.graph.Graph;
import dev.dormouse.model.Message;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LettersTest {
  record Note(long value, List<String> words) implements Message {}

  private static Letter roundTrip(Letter letter) {
    return LetterCodec.decode(LetterCodec.encode(letter), Note.class.getClassLoader());
  }

  @Test
  void lettersComeBackFromTheirBytes() {
    Violation violation = new Violation(3, 1L << 40, Kind.THREW, "it threw", "stack");
    Stream.of(
            new Letter.Hello(7, "abc", 2, 99),
            new Letter.Offer("ø"),
            new Letter.Answer("a", "b"),
            new Letter.Assign(2, List.of(new Peer("pekko://dormouse@127.0.0.1:1", -5)), 4),
            new Letter.Ready(2),
            new Letter.Start(),
            new Letter.ToClock(
                1, new Clock.Done(2, 7, Calendar.NEVER, 4, IntList.of(0, 5), violation)),
            new Letter.Reached(1, 2, 3),
            new Letter.Ended(1, 1L << 33, null),
            new Letter.Traced(
                1, List.of(new TraceEvent(3, 4, TraceEvent.Kind.SEND, 0, "é", 9, ""))),
            new Letter.Stalled(new Watchdog.Stall(1, 2, 5, " at A.java:1", true)),
            new Letter.Unheard(2, new Peer("pekko://dormouse@127.0.0.1:1", -5)),
            new Letter.RollCall(2),
            new Letter.Fault("x"),
            new Letter.Dismiss("y"),
            new Letter.Bye())
        .forEach(letter -> assertThat(roundTrip(letter)).isEqualTo(letter));
  }

  @Test
  void theGreetingThatAllVersionsShareIsPinned() {
    assertThat(HexFormat.of().formatHex(LetterCodec.encode(new Letter.Hello(1, "a", 2, 3))))
        .isEqualTo("00000000003b30a5");
  }

  @Test
  void aBundleKeepsItsStampsAndAddresses() {
    Bundle bundle = new Bundle(4);
    Packet note = Packet.of(new Note(-4, List.of("a")));
    bundle.add(5, 20, 1, note);
    bundle.add(6, 20, 0, note);
    bundle.add(6, 21, 3, note);
    Bundle back =
        ((Letter.ToSlice) roundTrip(new Letter.ToSlice(1, 0, new Slice.Deliver(7, bundle))))
            .mail()
            .bundle();
    assertThat(
            IntStream.range(0, back.size())
                .mapToObj(
                    i ->
                        back.receiver(i)
                            + "/"
                            + back.round(i)
                            + "/"
                            + back.port(i)
                            + "/"
                            + back.packet(i).equals(note)))
        .containsExactly("5/20/1/true", "6/20/0/true", "6/21/3/true");
  }

  record Vague(int value) implements Message {
    @Override
    public boolean equals(Object other) {
      return other instanceof Vague;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @Test
  void messagesThatOnlyCallThemselvesEqualAreBothSent() {
    Bundle bundle = new Bundle(2);
    Stream.of(1, 2).forEach(value -> bundle.add(0, 9, value, Packet.of(new Vague(value))));
    Letter.ToSlice back =
        (Letter.ToSlice) roundTrip(new Letter.ToSlice(1, 0, new Slice.Deliver(7, bundle)));
    assertThat(((Vague) back.mail().bundle().packet(1).message()).value()).isEqualTo(2);
  }

  @Test
  void aPlanThatTravelsInPartsArrivesWhole() {
    Graph graph = Fixtures.graph("gnp:n=" + (4 * Letter.PART + 10) + ",degree=3");
    int[] order = IntStream.range(0, graph.vertices()).toArray();
    Layout layout = new Layout(graph, vertex -> 7L * vertex, order, 2);
    List<Letter.Plan> parts = new ArrayList<>();
    PlanParts.split(layout, 1, 1)
        .forEachRemaining(part -> parts.add((Letter.Plan) roundTrip(part)));
    assertThat(parts).extracting(Letter.Plan::last).containsExactly(false, false, true);
    SlicePlan joined = PlanParts.join(parts.stream().map(Letter.Plan::part).toList());
    assertThat(LetterCodec.encode(new Letter.Plan(joined, true)))
        .isEqualTo(LetterCodec.encode(new Letter.Plan(layout.plan(1), true)));
  }
}
