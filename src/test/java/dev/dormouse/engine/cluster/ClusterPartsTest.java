package dev.dormouse.engine.cluster;

import static dev.dormouse.model.Step.done;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.dormouse.Fixtures;
import dev.dormouse.engine.Calendar;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.engine.TurnWatch;
import dev.dormouse.engine.Violation;
import dev.dormouse.engine.actor.Bundle;
import dev.dormouse.engine.actor.Clock;
import dev.dormouse.engine.actor.Layout;
import dev.dormouse.engine.actor.Slice;
import dev.dormouse.engine.actor.SlicePlan;
import dev.dormouse.engine.node.Packet;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Message;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterPartsTest {
  record Note(long value, List<String> words) implements Message {}

  private static Letter roundTrip(Letter letter) {
    return LetterCodec.decode(LetterCodec.encode(letter), Note.class.getClassLoader());
  }

  private static Transport transport(Optional<Path> tls, boolean insecure) {
    return new Transport(
        Optional.empty(),
        tls,
        true,
        insecure,
        Duration.ofSeconds(5),
        Duration.ofSeconds(5),
        ConfigFactory.empty());
  }

  @Test
  void lettersComeBackFromTheirBytes() {
    Violation violation = new Violation(3, 1L << 40, "it threw", "stack");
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
            new Letter.Traced(1, List.of(new TraceEvent(3, 4, TraceEvent.Kind.SEND, 0, "é", 9))),
            new Letter.Stalled(new TurnWatch.Stall(1, 2, 5, " at A.java:1", true)),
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
  void placementKeepsAGridsNeighboursTogether() {
    Graph grid = Fixtures.graph("grid:rows=100,columns=100");
    Placement.Seating seating = Placement.seat(grid, 4, 2500);
    assertThat(seating.order()).doesNotHaveDuplicates();
    // At random, three quarters of the 19,800 edges would be cut.
    assertThat(seating.cut()).isBetween(200L, 1000L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid:rows=30,columns=30", "gnp:n=900,degree=6"})
  void theCutIsThatOfTheSeats(String source) {
    Graph graph = Fixtures.graph(source);
    Placement.Seating seating = Placement.seat(graph, 3, 300);
    int[] partOf = new int[900];
    IntStream.range(0, 900).forEach(seat -> partOf[seating.order()[seat]] = seat / 300);
    assertThat(seating.cut()).isPositive().isEqualTo(Placement.cut(graph, partOf));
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

  @Test
  void anAddressBeyondLoopbackNeedsTlsOrConsent() {
    Endpoint anywhere = Endpoint.parse("0.0.0.0:0");
    assertThatThrownBy(() -> transport(Optional.empty(), false).configuration(anywhere))
        .hasMessageContainingAll("--tls", "--insecure");
    assertThatThrownBy(() -> transport(Optional.empty(), true).configuration(anywhere))
        .hasMessageContaining("names no host");
    assertThatThrownBy(
            () ->
                transport(Optional.of(Path.of("no-keys")), false)
                    .configuration(Endpoint.loopback(0)))
        .hasMessageContaining("password");
  }

  @Test
  @Tag("thorough")
  void aWorkerWithoutTheAlgorithmIsRefusedWithTheReason() {
    Transport plain =
        new Transport(
            Optional.empty(),
            Optional.empty(),
            true,
            false,
            Duration.ofMinutes(1),
            Duration.ofSeconds(15),
            ConfigFactory.empty());
    List<String> notices = new CopyOnWriteArrayList<>();

    try (ClusterMember coordinator =
        new ClusterMember(plain, Endpoint.loopback(0), Optional.empty(), 1)) {
      Function<String, Job> lacking =
          spec -> {
            throw new InputException("There is no algorithm mine.");
          };
      CompletableFuture<Void> worker =
          CompletableFuture.runAsync(
              () ->
                  Worker.serve(
                      Endpoint.parse(coordinator.self().toString()),
                      Optional.empty(),
                      plain,
                      1,
                      lacking,
                      notice -> {}),
              task -> new Thread(task).start());
      Roster roster = new Roster(coordinator, notices::add);
      roster.offer(Fixtures.job(node -> done(true)));
      while (notices.isEmpty()) {
        roster.update(coordinator.take());
      }
      assertThat(roster.able()).isEmpty();
      assertThat(roster.troubles()).contains("refused", "There is no algorithm mine.");
      assertThatThrownBy(worker::join).hasMessageContaining("There is no algorithm mine.");
    }
  }

  @Test
  void theAddressThatIsReallyBoundIsGuardedHoweverItWasSet() {
    Config block = ConfigFactory.parseString("pekko.remote.artery.bind.hostname = \"0.0.0.0\"");
    Duration time = Duration.ofSeconds(5);
    Optional<Endpoint> anywhere = Optional.of(Endpoint.parse("0.0.0.0:7"));
    for (Transport transport :
        List.of(
            new Transport(Optional.empty(), Optional.empty(), true, false, time, time, block),
            new Transport(
                anywhere, Optional.empty(), true, false, time, time, ConfigFactory.empty()))) {
      assertThatThrownBy(() -> transport.configuration(Endpoint.loopback(9)))
          .hasMessageContainingAll("0.0.0.0", "--insecure");
    }
    Transport allowed =
        new Transport(anywhere, Optional.empty(), true, true, time, time, ConfigFactory.empty());
    assertThat(allowed.configuration(Endpoint.loopback(9)).getInt("pekko.remote.artery.bind.port"))
        .isEqualTo(7);
    assertThatThrownBy(() -> allowed.configuration(Endpoint.loopback(0)))
        .hasMessageContaining("needs a --listen");
  }

  @ParameterizedTest
  @ValueSource(strings = {"my_host:1234", "-host:1", "a..b:1", "[1:2]:3"})
  void aNameThatPekkoCannotUseIsBadInput(String address) {
    assertThatThrownBy(() -> Endpoint.parse(address))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("host name");
  }

  @Test
  void aLinkIsReportedOnceWhenItMissesItsDeadlineAndNotBefore() {
    List<Peer> silent = new ArrayList<>();
    LinkWatch watch = new LinkWatch(Duration.ofSeconds(3), silent::add);
    Peer flapping = new Peer("a", 1);
    Peer dead = new Peer("b", 2);
    Stream.of(flapping, dead).forEach(watch::watch);
    for (int pause = 0; pause < 5; pause++) {
      watch.beat();
      watch.beat();
      watch.heard(flapping);
    }
    assertThat(silent).containsExactly(dead);
  }

  @Test
  @Tag("thorough")
  void aLetterThatTakesLongHoldsUpNoOther() {
    Transport plain = transport(Optional.empty(), false);
    Semaphore gate = new Semaphore(0);
    try (ClusterMember first = new ClusterMember(plain, Endpoint.loopback(0), Optional.empty(), 1);
        ClusterMember second =
            new ClusterMember(plain, Endpoint.loopback(0), Optional.empty(), 1)) {
      second.route(letter -> gate.acquireUninterruptibly());
      first.send(second.self(), new Letter.ToSlice(1, 0, new Slice.Deliver(1, new Bundle(0))));
      first.send(second.self(), new Letter.RollCall(1));
      assertThat(Stream.generate(second::take).filter(Event.Received.class::isInstance).findFirst())
          .contains(new Event.Received(first.self(), new Letter.RollCall(1)));
      gate.release();
    }
  }
}
