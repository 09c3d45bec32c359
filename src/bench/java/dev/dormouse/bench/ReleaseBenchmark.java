package dev.dormouse.bench;

import static java.util.stream.Collectors.joining;

import dev.dormouse.Fixtures;
import dev.dormouse.report.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Whole cold commands, by turns with those of the last release. Memory is read from Linux's /proc.
 */
final class ReleaseBenchmark {

  private static final Path TODAY = Path.of("dormouse").toAbsolutePath();
  private static final String GNP = "run gnp:degree=10,n=";

  private record Cost(double seconds, double mebibytes, String digest) {}

  private final Text table =
      new Text().row("command", "release", "today", "ratio", "peak MiB, release", "today", "ratio");

  ReleaseBenchmark() throws IOException, InterruptedException {
    build();
  }

  private static void build() throws IOException, InterruptedException {
    Child.output(new ProcessBuilder("bash", ".ci/build-release"));
    Child.run(List.of(), "--version");
  }

  private static Path lastRelease() throws IOException {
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
    for (Path launcher : List.of(lastRelease(), TODAY)) {
      Process process = start(launcher, GNP + "1000000 --algorithm luby --local-workers 2");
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

  /** Adds a row, from some runs of each. */
  ReleaseBenchmark compare(String label, int runs, String line) throws Exception {
    List<Cost> release = new ArrayList<>();
    List<Cost> today = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      release.add(measure(lastRelease(), line));
      today.add(measure(TODAY, line));
      if (!release.get(i).digest().equals(today.get(i).digest())) {
        throw new IllegalStateException("The digests differ for " + line);
      }
    }
    Times before = new Times(release.stream().map(Cost::seconds).toList());
    Times after = new Times(today.stream().map(Cost::seconds).toList());
    table.row(
        label,
        "" + before,
        "" + after,
        after.over(before),
        Text.decimal(peak(release)),
        Text.decimal(peak(today)),
        Text.decimal(peak(today) / peak(release)));
    return this;
  }

  private static double peak(List<Cost> runs) {
    return runs.stream().mapToDouble(Cost::mebibytes).max().orElseThrow();
  }

  private static Process start(Path launcher, String line) throws IOException {
    return new ProcessBuilder(
            Stream.concat(Stream.of(launcher.toString()), Stream.of(line.split(" "))).toList())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private static Cost measure(Path launcher, String line) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = start(launcher, line);
    double peak = 0;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, Heap.highestResident(process.pid()));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Cost(
        seconds,
        peak,
        Child.output(process)
            .lines()
            .filter(row -> row.startsWith("digest"))
            .map(row -> row.substring(row.lastIndexOf(' ')))
            .collect(joining()));
  }

  Text table() {
    return table;
  }
}
