package dev.dormouse.bench;

import dev.dormouse.Fixtures;
import dev.dormouse.engine.Engine;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.report.Text;
import dev.dormouse.run.Engines;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Workers on this machine against one JVM. */
final class ClusterBenchmark {
  private static final int WARM_UPS = 3;
  private static final int RUNS = 5;

  private ClusterBenchmark() {}

  private static Engine open(int workers) {
    return Engines.open(
        Settings.defaults().with("cluster.local-workers", "" + workers), System.err::println);
  }

  static Text time() throws Exception {
    LoadedGraph graph = Fixtures.load("gnp:n=100000,degree=10", 1);
    Text table =
        new Text()
            .row(
                "algorithm",
                "one JVM, warm",
                "2 workers, warm",
                "ratio",
                "first run: one JVM",
                "2 workers");
    for (String algorithm : List.of("luby", "awake-mis")) {
      Set<String> digests = new HashSet<>();
      Times one = time(0, graph, algorithm, digests);
      Times two = time(2, graph, algorithm, digests);
      if (digests.size() != 1) {
        throw new IllegalStateException("The digests differ: " + digests);
      }
      table.row(
          algorithm,
          "" + one.after(WARM_UPS),
          "" + two.after(WARM_UPS),
          two.after(WARM_UPS).over(one.after(WARM_UPS)),
          Text.decimal(one.first()),
          Text.decimal(two.first()));
    }
    return table;
  }

  private static Times time(int workers, LoadedGraph graph, String algorithm, Set<String> digests)
      throws Exception {
    try (Engine engine = open(workers)) {
      return Times.of(
          WARM_UPS + RUNS,
          () -> {
            Result result = Fixtures.on(engine, graph, Fixtures.settings(algorithm, 1));
            digests.add(result.digest());
            return result.seconds();
          });
    }
  }

  static Text heap() {
    LoadedGraph graph = Fixtures.load("gnp:n=1000000,degree=10", 1);
    Text table = new Text().row("algorithm", "one JVM, MiB", "largest of 4 workers, MiB", "share");
    for (String algorithm : List.of("luby", "awake-mis")) {
      double one = heap(0, graph, algorithm);
      double each = heap(4, graph, algorithm);
      table.row(
          algorithm, Text.decimal(one), Text.decimal(each), Text.decimal(100 * each / one) + "%");
    }
    return table;
  }

  /** Weighs each JVM over and over during a run, and returns the largest weight. */
  private static double heap(int workers, LoadedGraph graph, String algorithm) {
    try (Engine engine = open(workers)) {
      List<ProcessHandle> jvms =
          workers == 0
              ? List.of(ProcessHandle.current())
              : ProcessHandle.current().children().toList();
      return Heap.peak(jvms, () -> Fixtures.on(engine, graph, Fixtures.settings(algorithm, 1)));
    }
  }
}
