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
import dev.dormouse.run.Runs;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults in mid-run. A link's deadline is 20 s, or 8 s where a test is impatient. */
@Tag("slow")
class FaultsIT {
  private static final String GRAPH = "gnp:n=1500,degree=8";

  private static final String IMPATIENT = "cluster.failure-timeout=3s";

  private static void after(int seconds, Runnable fault) {
    CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS).execute(fault);
  }

  private static List<Child> three(ClusterRig rig, String flags) throws IOException {
    return List.of(rig.worker(flags), rig.worker(flags), rig.worker(flags));
  }

  /** A fault that is repaired after some seconds must cost no attempt. */
  private static void ridesOut(ClusterRig rig, Runnable fault, int seconds, Runnable repair) {
    Progress passing =
        midRun(
            () -> {
              fault.run();
              after(seconds, repair);
            });
    assertThat(rig.runExactly("awake-mis", GRAPH, passing).cluster()).containsEntry("attempts", 1L);
  }

  @Test
  void aWorkerOutlivesTwoThatAreKilled10SecondsApart() throws IOException {
    try (ClusterRig rig = new ClusterRig(3)) {
      List<Child> workers = three(rig, "");
      Progress kill =
          midRun(
              () -> {
                workers.get(0).signal("KILL");
                after(10, () -> workers.get(1).signal("KILL"));
              });
      assertThat(rig.runExactly("awake-mis", GRAPH, kill).cluster())
          .containsEntry("attempts", 2L)
          .containsEntry("workers", 1L);
      assertThat(rig.notices).anyMatch(notice -> notice.contains("Running again on 1"));
      assertThat(rig.runExactly("luby", GRAPH, Progress.NONE).cluster())
          .containsEntry("workers", 1L);
    }
  }

  @Test
  void aWorkerThatRestartsAtItsAddressOutlivesItsPredecessorsDeadline() throws Exception {
    try (ClusterRig rig = new ClusterRig(2, IMPATIENT)) {
      String flags = "--listen 127.0.0.1:" + Processes.freePort() + " --set " + IMPATIENT;
      Child first = rig.worker(flags);
      rig.worker("--set " + IMPATIENT);
      rig.runExactly("luby", GRAPH, Progress.NONE);
      first.signal("KILL");
      first.exitsWith(137);
      rig.worker(flags).await("Joined");
      // Only a run makes the coordinator act on a deadline, so runs go on until well after it.
      Supplier<Duration> left = ClusterMember.countdown(Duration.ofSeconds(12));
      Result last;
      do {
        last = rig.runExactly("luby", GRAPH, Progress.NONE);
      } while (!left.get().isNegative());
      assertThat(last.cluster()).containsEntry("workers", 2L);
    }
  }

  @Test
  void workersThatDieTogetherCostOneAttempt() {
    Settings settings =
        Fixtures.settings("awake-mis", 1, "cluster.local-workers=4", "cluster.attempts=2");
    Progress kill =
        midRun(
            () ->
                ProcessHandle.current()
                    .children()
                    .limit(3)
                    .forEach(ProcessHandle::destroyForcibly));
    Result result = new Runs().of(Fixtures.load(GRAPH, 1), settings).alone(kill);
    assertThat(result.cluster()).containsEntry("workers", 1L);
    assertThat(result.digest()).isEqualTo(Fixtures.run("awake-mis", GRAPH, 1).digest());
  }

  @Test
  void aFlappingWorkerDoesNotPutOffTheVerdictOnADeadOne() throws IOException {
    ScheduledExecutorService flaps = Executors.newSingleThreadScheduledExecutor();
    try (ClusterRig rig = new ClusterRig(3)) {
      List<Child> workers = three(rig, "");
      Progress faults =
          midRun(
              () -> {
                workers.get(0).signal("KILL");
                var unusedStops =
                    flaps.scheduleAtFixedRate(
                        () -> workers.get(1).signal("STOP"), 0, 12, TimeUnit.SECONDS);
                var unusedGoes =
                    flaps.scheduleAtFixedRate(
                        () -> workers.get(1).signal("CONT"), 7, 12, TimeUnit.SECONDS);
              });
      assertThat(rig.runExactly("awake-mis", GRAPH, faults).cluster())
          .containsEntry("attempts", 2L)
          .containsEntry("workers", 2L);
    } finally {
      flaps.shutdownNow();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLinkThatGoesSilentCostsOneWorker(boolean onlyOneWorkersData) throws IOException {
    try (ClusterRig rig = new ClusterRig(2, IMPATIENT)) {
      String sender = rig.relayed("--set " + IMPATIENT).address();
      Relay relay = rig.relayed("--set " + IMPATIENT).relay();
      Progress cut =
          midRun(onlyOneWorkersData ? () -> relay.swallowDataFrom(sender) : relay::swallow);
      assertThat(rig.runExactly("awake-mis", GRAPH, cut).cluster())
          .containsEntry("attempts", 2L)
          .containsEntry("workers", 1L);
      assertThat(rig.notices)
          .anyMatch(
              notice -> notice.contains(onlyOneWorkersData ? "went silent" : "is out of reach"));
    }
  }

  @Test
  void withNoWorkerLeftTheRunFailsAndNamesIt() throws Exception {
    try (ClusterRig rig = new ClusterRig(1, IMPATIENT)) {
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
    assertThatThrownBy(() -> new Runs().of(Fixtures.load(GRAPH, 1), settings).alone(kill))
        .isInstanceOf(EngineException.class)
        .hasMessageContainingAll("cluster.attempts", "exited with code 137.");
  }

  @Test
  void aWorkerThatPausesFor10SecondsIsWaitedFor() throws IOException {
    try (ClusterRig rig = new ClusterRig(2)) {
      Child sleeper = List.of(rig.worker(""), rig.worker("")).get(0);
      ridesOut(rig, () -> sleeper.signal("STOP"), 10, () -> sleeper.signal("CONT"));
    }
  }

  @Test
  void whatABrokenConnectionSwallowedIsSentAgain() throws IOException {
    try (ClusterRig rig = new ClusterRig(2)) {
      rig.worker("");
      Relay relay = rig.relayed("").relay();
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
              processes.dormouse("worker --join " + address + " --set " + IMPATIENT),
              processes.dormouse("worker --join " + address + " --set " + IMPATIENT));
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
