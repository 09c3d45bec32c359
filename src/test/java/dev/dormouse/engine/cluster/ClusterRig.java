package dev.dormouse.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.Processes;
import dev.dormouse.Processes.Child;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.run.Engines;
import dev.dormouse.run.Runs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;

/** A coordinator in this JVM, and workers in real ones. */
final class ClusterRig implements AutoCloseable {
  final Processes processes = new Processes();
  final List<String> notices = new CopyOnWriteArrayList<>();
  final ClusterEngine engine;
  private final List<Relay> relays = new ArrayList<>();

  /** A worker that the others reach only through a relay. */
  record Relayed(Child worker, Relay relay) {
    String address() {
      return "127.0.0.1:" + relay.port();
    }
  }

  ClusterRig(int workers, String... changes) {
    Settings settings =
        Fixtures.settings("luby", 1, changes)
            .with("cluster.workers", "" + workers)
            .with("cluster.listen", "127.0.0.1:0");
    engine = (ClusterEngine) Engines.open(settings, notices::add);
  }

  Child worker(String flags) throws IOException {
    return processes.dormouse(("worker --join " + engine.address() + " " + flags).strip());
  }

  Relayed relayed(String flags) throws IOException {
    int hidden = Processes.freePort();
    Relay relay = new Relay(hidden);
    relays.add(relay);
    return new Relayed(
        worker(
            "--listen 127.0.0.1:%s --bind 127.0.0.1:%s %s".formatted(relay.port(), hidden, flags)),
        relay);
  }

  /** Runs on the cluster, checks the digest against the oracle's and returns the result. */
  Result runExactly(String algorithm, String graph, Progress progress, String... changes) {
    Result result =
        new Runs()
            .of(Fixtures.load(graph, 1), Fixtures.settings(algorithm, 1, changes))
            .on(engine, progress);
    assertThat(result.failure()).isEmpty();
    assertThat(result.digest())
        .as("%s on %s", algorithm, graph)
        .isEqualTo(Fixtures.run(algorithm, graph, 1, changes).digest());
    return result;
  }

  /** Does something once, as soon as a run is past its start. */
  static Progress midRun(Runnable fault) {
    AtomicBoolean done = new AtomicBoolean();
    return (round, running) -> {
      if (round > 0 && !done.getAndSet(true)) {
        fault.run();
      }
    };
  }

  @Override
  public void close() {
    try (processes) {
      engine.close();
    } finally {
      relays.forEach(Relay::close);
    }
  }
}
