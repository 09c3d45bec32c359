package dev.dormouse.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Kills, pauses and cuts off workers at seeded moments; see docs/cluster.md. */
@EnabledIfSystemProperty(named = "chaos", matches = "\\d+")
class ChaosIT {
  private static final String IMPATIENT = "cluster.failure-timeout=1s";
  private static final int WORKERS = 3;

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final List<String> plan = new ArrayList<>();
  private final Set<ClusterRig.Relayed> harmed = new HashSet<>();

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("chaos"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  @Timeout(120)
  void aRunEndsWithTheOneDigestUnlessNoWorkerOrAttemptIsLeft(int seed) throws IOException {
    String end;
    try (ClusterRig rig = new ClusterRig(WORKERS, IMPATIENT)) {
      List<ClusterRig.Relayed> workers = new ArrayList<>();
      while (workers.size() < WORKERS) {
        workers.add(rig.relayed("--set " + IMPATIENT));
      }
      SplittableRandom random = new SplittableRandom(seed);
      Progress chaos =
          ClusterRig.midRun(
              () ->
                  IntStream.range(0, random.nextInt(1, 6))
                      .forEach(
                          fault -> inject(fault == 0 ? 0 : random.nextInt(8000), random, workers)));
      try {
        end = "the digest, " + rig.runExactly("awake-mis", "gnp:n=600,degree=8", chaos).cluster();
      } catch (EngineException e) {
        assertThat(e.getMessage())
            .as("%s", plan)
            .containsAnyOf("No worker is left", "Gave up after");
        assertThat(harmed).as("%s ended with: %s", plan, e.getMessage()).hasSize(WORKERS);
        end = "exit 3";
      } finally {
        timer.shutdownNow();
      }
    }
    System.out.println("chaos " + seed + ": " + plan + " gave " + end);
  }

  /** Pauses and cuts last up to 10 s, so some pass the deadline of 6 s. */
  private void inject(int at, SplittableRandom random, List<ClusterRig.Relayed> workers) {
    int victim = random.nextInt(WORKERS);
    ClusterRig.Relayed hit = workers.get(victim);
    ClusterRig.Relayed other = workers.get((victim + 1) % WORKERS);
    int until = at + random.nextInt(10_000);
    String kind = List.of("kill", "pause", "cut", "silence").get(random.nextInt(4));
    plan.add(kind + " " + victim + " at " + at + " ms");
    harmed.add(hit);
    switch (kind) {
      case "kill" -> schedule(at, () -> hit.worker().process.destroyForcibly());
      case "pause" -> {
        schedule(at, () -> hit.worker().signal("STOP"));
        schedule(until, () -> hit.worker().signal("CONT"));
      }
      case "cut" -> {
        schedule(at, hit.relay()::swallow);
        schedule(until, hit.relay()::cutAndRestore);
      }
      default -> {
        harmed.add(other);
        schedule(at, () -> hit.relay().swallowDataFrom(other.address()));
      }
    }
  }

  /** A fault may find its worker gone already, which is no failure. */
  private void schedule(int milliseconds, Runnable fault) {
    var unused = timer.schedule(fault, milliseconds, TimeUnit.MILLISECONDS);
  }
}
