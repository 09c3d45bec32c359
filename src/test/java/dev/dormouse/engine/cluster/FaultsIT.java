package dev.dormouse.engine.cluster;

import static dev.dormouse.engine.cluster.ClusterRig.midRun;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dormouse.Fixtures;
import dev.dormouse.Processes;
import dev.dormouse.Processes.Child;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.run.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults in mid-run, with the default failure time-outs. */
@Tag("slow")
class FaultsIT {
  private static final String GRAPH = "gnp:n=1500,degree=8";

  /** A fault that is repaired after some seconds must cost no attempt. */
  private static void ridesOut(ClusterRig rig, Runnable fault, int seconds, Runnable repair) {
    Progress passing =
        midRun(
            () -> {
              fault.run();
              CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS).execute(repair);
            });
    assertThat(rig.runExactly("awake-mis", GRAPH, passing).cluster()).containsEntry("attempts", 1L);
  }

  @Test
  void aKilledWorkersRunIsRepeatedOnTheSurvivors() throws IOException {
    try (ClusterRig rig = new ClusterRig(3)) {
      Child victim = List.of(rig.worker(""), rig.worker(""), rig.worker("")).get(1);
      Result result = rig.runExactly("awake-mis", GRAPH, midRun(() -> victim.signal("KILL")));
      assertThat(result.cluster()).containsEntry("attempts", 2L).containsEntry("workers", 2L);
      assertThat(rig.notices).anyMatch(notice -> notice.contains("Running again on 2"));
      assertThat(rig.runExactly("luby", GRAPH, Progress.NONE).cluster())
          .containsEntry("workers", 2L);
    }
  }

  @Test
  void withNoWorkerLeftTheRunFailsAndNamesIt() throws Exception {
    try (ClusterRig rig = new ClusterRig(1)) {
      Child victim = rig.worker("");
      String name = victim.await("Worker \\S+");
      // With such IDs the run would take years, so the kill cannot come too late.
      assertThatThrownBy(
              () ->
                  rig.runExactly(
                      "naive-greedy",
                      "path:n=2",
                      midRun(() -> victim.signal("KILL")),
                      "ids.bound=1e15",
                      "limits.awake-rounds=none"))
          .isInstanceOf(EngineException.class)
          .hasMessageContainingAll("No worker is left", name);
    }
  }

  @Test
  void withNoAttemptLeftALocalWorkersDeathEndsTheRun() {
    Settings settings =
        Fixtures.settings("awake-mis", 1, "cluster.local-workers=2", "cluster.attempts=1");
    Progress kill =
        midRun(
            () -> ProcessHandle.current().children().findFirst().orElseThrow().destroyForcibly());
    assertThatThrownBy(() -> new Run(Fixtures.load(GRAPH, 1), settings).alone(kill))
        .isInstanceOf(EngineException.class)
        .hasMessageContainingAll("cluster.attempts", "exited with code 137");
  }

  @Test
  void aWorkerThatPausesFor10SecondsIsWaitedFor() throws IOException {
    try (ClusterRig rig = new ClusterRig(2)) {
      Child sleeper = List.of(rig.worker(""), rig.worker("")).get(0);
      ridesOut(rig, () -> sleeper.signal("STOP"), 10, () -> sleeper.signal("CONT"));
    }
  }

  @Test
  void whatABrokenConnectionSwallowedIsSentAgain(@TempDir Path folder) throws IOException {
    int hidden = Processes.freePort();
    Path config =
        Files.writeString(
            folder.resolve("behind.conf"), "pekko.remote.artery.bind.port = " + hidden);
    try (Relay relay = new Relay(hidden);
        ClusterRig rig = new ClusterRig(2)) {
      rig.worker("");
      rig.worker("--listen 127.0.0.1:" + relay.port() + " --config " + config);
      ridesOut(rig, relay::swallow, 3, relay::cutAndRestore);
      assertThat(relay.swallowed()).isPositive();
    }
  }

  @Test
  void workersExitWhenTheirCoordinatorDies() throws Exception {
    try (Processes processes = new Processes()) {
      String address = "127.0.0.1:" + Processes.freePort();
      Child coordinator =
          processes.dormouse("run gnp:n=50000,degree=10 --workers 2 --listen " + address);
      List<Child> workers =
          List.of(
              processes.dormouse("worker --join " + address),
              processes.dormouse("worker --join " + address));
      for (Child worker : workers) {
        worker.await("Joined");
      }
      coordinator.signal("KILL");
      for (Child worker : workers) {
        assertThat(worker.exitsWith(3)).contains("Lost the coordinator");
      }
    }
  }
}
