package dev.dormouse.engine.cluster;

import static dev.dormouse.model.Step.done;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.dormouse.Fixtures;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.actor.Bundle;
import dev.dormouse.engine.actor.Slice;
import dev.dormouse.graph.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterPartsTest {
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
