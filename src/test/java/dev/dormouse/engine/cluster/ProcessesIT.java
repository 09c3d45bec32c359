package dev.dormouse.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dormouse.Fixtures;
import dev.dormouse.Manual;
import dev.dormouse.Processes;
import dev.dormouse.Processes.Child;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Result;
import dev.dormouse.run.Runs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Coordinators and workers as a user starts them. */
@Tag("slow")
class ProcessesIT {
  private static final String GRAPH = "gnp:n=200,degree=6";
  private static final String LUBY_DIGEST = Fixtures.run("luby", GRAPH, 1).digest();

  private final Processes processes = new Processes();

  @TempDir Path folder;

  @AfterEach
  void stop() {
    processes.close();
  }

  @Test
  void localWorkersRunAndAreGoneAfterwards() {
    Set<ProcessHandle> before = Set.copyOf(ProcessHandle.current().children().toList());
    Result result =
        new Runs()
            .of(Fixtures.load(GRAPH, 1), Fixtures.settings("luby", 1, "cluster.local-workers=2"))
            .alone(Progress.NONE);
    assertThat(result.digest()).isEqualTo(LUBY_DIGEST);
    assertThat(result.cluster().get("cutEdges")).isBetween(1L, result.input().graph().edges() / 2L);
    assertThat(ProcessHandle.current().children()).isSubsetOf(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "KILL"})
  void localWorkersDoNotOutliveTheirCoordinator(String signal) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Processes.HOME + "/dormouse", "run", "gnp:n=50000,degree=10", "--local-workers", "2");
    builder.environment().put("DORMOUSE_OPTS", "-Ddormouse-terminal=true");
    Child coordinator = processes.start(builder);
    coordinator.await("vertices running");
    List<ProcessHandle> workers = coordinator.process.children().toList();
    assertThat(workers).hasSize(2);
    // An orphan that nobody reaps stays in the process table, but it has no command any more.
    coordinator.signal(signal);
    for (ProcessHandle worker : workers) {
      while (worker.info().command().isPresent()) {
        worker.onExit().completeOnTimeout(worker, 100, TimeUnit.MILLISECONDS).join();
      }
    }
    assertThat(coordinator.process.waitFor()).isGreaterThan(128);
  }

  @Test
  void theDockerEntryPointRunsAClusterWhoseWorkersStartFirst() throws Exception {
    Map<String, String> environment = new HashMap<>();
    Files.readAllLines(Path.of("docker/cluster.env")).stream()
        .map(line -> line.split("=", 2))
        .forEach(pair -> environment.put(pair[0], pair[1]));
    environment.put("DORMOUSE_COORDINATOR", "localhost:" + Processes.freePort());
    environment.put("DORMOUSE_HOME", Processes.HOME.toString());
    List<Child> workers =
        List.of(container("worker", environment), container("worker", environment));
    workers.get(1).await("looking for the coordinator");
    String output = container("coordinator", environment, "--algorithm", "luby").exitsWith(0);
    assertThat(output)
        .contains("2 workers", Fixtures.run("luby", environment.get("DORMOUSE_GRAPH"), 1).digest());
    for (Child worker : workers) {
      worker.exitsWith(0);
    }
  }

  private Child container(String role, Map<String, String> environment, String... arguments)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of("docker/entrypoint"), Stream.of(arguments)).toList());
    builder.environment().putAll(environment);
    builder.environment().put("DORMOUSE_ROLE", role);
    return processes.start(builder);
  }

  @Test
  void aWorkerOfAnotherBuildIsRefusedAndTheCoordinatorSaysHowManyCame() throws Exception {
    Path classes = folder.resolve("classes");
    processes
        .start(new ProcessBuilder("cp", "-r", "target/classes", classes.toString()))
        .exitsWith(0);
    Files.delete(classes.resolve("dev/dormouse/algorithm/mis/NaiveGreedy.class"));
    try (ClusterRig rig = new ClusterRig(2, "cluster.join-timeout=15s")) {
      rig.worker("");
      Child stranger =
          processes.start(
              new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-cp",
                  classes + File.pathSeparator + Processes.HOME + "/lib/*",
                  "dev.dormouse.cli.Main",
                  "worker",
                  "--join",
                  rig.engine.address().toString()));
      assertThatThrownBy(() -> rig.runExactly("luby", GRAPH, Progress.NONE))
          .isInstanceOf(EngineException.class)
          .hasMessageContainingAll("Only 1 of 2 workers", "another build");
      assertThat(stranger.exitsWith(3)).contains("refused this worker: it is of another build");
    }
  }

  @Test
  void onlyAWorkerWithATrustedCertificateJoins() throws Exception {
    Path trusted = makeKeys("trusted");
    // The stranger trusts the coordinator, so only the check of its own certificate keeps it out.
    Path strange = makeKeys("strange");
    Files.delete(strange.resolve("truststore.p12"));
    processes
        .start(
            new ProcessBuilder(
                "keytool",
                "-importcert",
                "-noprompt",
                "-file",
                trusted + "/cert",
                "-keystore",
                strange + "/truststore.p12",
                "-storepass:file",
                strange + "/password"))
        .exitsWith(0);
    try (ClusterRig rig = new ClusterRig(1, "cluster.tls=" + trusted)) {
      String impatient = "--set cluster.join-timeout=8s ";
      for (Child stranger :
          List.of(rig.worker(impatient + "--tls " + strange), rig.worker(impatient))) {
        assertThat(stranger.exitsWith(3))
            .contains("No coordinator let this worker in")
            .doesNotContain("Joined");
      }
      rig.worker("--tls " + trusted);
      rig.runExactly("luby", GRAPH, Progress.NONE);
    }
  }

  private Path makeKeys(String name) throws Exception {
    Path home = Files.createDirectory(folder.resolve(name));
    processes
        .start(
            new ProcessBuilder("bash", "-ec", Manual.block("docs/cluster.md", "keytool"))
                .directory(home.toFile()))
        .exitsWith(0);
    return home.resolve("keys");
  }

  @Test
  void localWorkersTakeTheCollectorThatTheEnvironmentNames() throws Exception {
    assertThat(
            processes
                .dormouse(
                    "run " + GRAPH + " --algorithm luby --local-workers 1",
                    Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC"))
                .exitsWith(0))
        .contains(LUBY_DIGEST);
  }

  @Test
  void aWorkerWaitsForTheCoordinatorsNameToResolve() throws Exception {
    Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost\n");
    Map<String, String> names = Map.of("DORMOUSE_OPTS", "-Djdk.net.hosts.file=" + hosts);
    String address = "coordinator:" + Processes.freePort();
    Child worker = processes.dormouse("worker --join " + address, names);
    assertThat(
            processes
                .dormouse("worker --set cluster.join-timeout=1s --join " + address, names)
                .exitsWith(3))
        .contains("did not resolve");
    worker.await("Waiting for the name coordinator");
    Files.writeString(hosts, "127.0.0.1 localhost coordinator\n");
    assertThat(
            processes
                .dormouse(
                    "run " + GRAPH + " --algorithm luby --workers 1 --listen " + address, names)
                .exitsWith(0))
        .contains(LUBY_DIGEST);
    worker.exitsWith(0);
  }
}
