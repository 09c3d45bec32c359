package dev.dormouse.bench;

import dev.dormouse.Fixtures;
import dev.dormouse.report.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Whole cold commands, by turns with those of the last release. */
final class ReleaseBenchmark {

  private static final String GNP = "run gnp:degree=10,n=";

  private final Text table = Cold.table();
  private Path release = lastRelease();

  ReleaseBenchmark() throws IOException, InterruptedException {
    build();
  }

  static void build() throws IOException, InterruptedException {
    Child.output(new ProcessBuilder("bash", ".ci/build-release"));
    Child.run(List.of(), "--version");
  }

  static Path lastRelease() throws IOException {
    List<Path> releases = Fixtures.releases();
    return releases.get(releases.size() - 1).resolve("dormouse").toAbsolutePath();
  }

  static Text oneJvm() throws Exception {
    return new ReleaseBenchmark()
        .compare("the README's first command", 5, GNP + "10000")
        .compare("Luby on actors, 1e5", 5, GNP + "100000 --algorithm luby")
        .compare("Luby on actors, 1e6", 5, GNP + "1000000 --algorithm luby")
        .compare("Awake-MIS on actors, 1e6", 5, GNP + "1000000")
        .compare("Luby, sequential, 1e6", 5, GNP + "1000000 --algorithm luby --engine sequential")
        .table();
  }

  /** Against 1.0.0, which had no cheaper way for a small run. */
  static Text smallRuns() throws Exception {
    String compare = "compare gnp:n=6,degree=3 --seeds 100000 --algorithms ";
    ReleaseBenchmark benchmark = new ReleaseBenchmark();
    benchmark.release = Path.of("target/releases/4401ff5/dormouse").toAbsolutePath();
    return benchmark
        .compare("100,000 runs of Luby", 5, compare + "luby")
        .compare("100,000 runs of Slots.java", 5, compare + "docs/examples/Slots.java")
        .table();
  }

  static Text checks() throws Exception {
    return new ReleaseBenchmark()
        .compare("check luby", 5, "check luby")
        .compare("check Slots.java", 5, "check docs/examples/Slots.java")
        .table();
  }

  static Text workers() throws Exception {
    return new ReleaseBenchmark()
        .compare("Awake-MIS on 3 workers, 1e4", 3, GNP + "10000 --local-workers 3")
        .compare("Awake-MIS on 2 workers, 1e6", 3, GNP + "1000000 --local-workers 2")
        .table();
  }

  /**
   * The largest sample of the coordinator's live heap. Sampling stops the JVM, so nothing is timed.
   */
  static Text coordinator() throws Exception {
    build();
    List<Double> peaks = new ArrayList<>();
    for (Path launcher : List.of(lastRelease(), Cold.TODAY)) {
      Process process =
          Cold.command(launcher, GNP + "1000000 --algorithm luby --local-workers 2").start();
      peaks.add(Heap.peak(process.toHandle()));
      Child.output(process);
    }
    return new Text()
        .row("coordinator's live MiB, release", "today", "ratio")
        .row(
            Text.decimal(peaks.get(0)),
            Text.decimal(peaks.get(1)),
            Text.decimal(peaks.get(1) / peaks.get(0)));
  }

  /** Adds two rows, from some runs of each. */
  ReleaseBenchmark compare(String label, int runs, String line) throws Exception {
    List<Cold> both =
        Cold.byTurns(
            runs, List.of(() -> Cold.command(release, line), () -> Cold.command(Cold.TODAY, line)));
    // A run's count of messages, or a comparison's row, stands for the result, which the pinned
    // digests check in full.
    if (!figures(both.get(0)).equals(figures(both.get(1)))) {
      throw new IllegalStateException("The results differ for " + line);
    }
    both.get(0).addTo(table, label + ", release", both.get(0));
    both.get(1).addTo(table, label + ", today", both.get(0));
    return this;
  }

  private static List<String> figures(Cold run) {
    return Pattern.compile("[\\d,]+ sent|\\d+ of \\d+  .*|no fault found")
        .matcher(run.output())
        .results()
        .map(found -> found.group())
        .toList();
  }

  Text table() {
    return table;
  }
}
