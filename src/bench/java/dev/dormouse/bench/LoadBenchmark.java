package dev.dormouse.bench;

import dev.dormouse.experiment.Settings;
import dev.dormouse.report.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/** Loading an edge list against counting its lines. */
final class LoadBenchmark {
  private static final int WARM_UPS = 2;
  private static final int RUNS = 5;

  private LoadBenchmark() {}

  static Text run() throws Exception {
    Text table =
        new Text().row("edges", "counting lines", "loading", "ratio", "over a tenth of the edges");
    Times smaller = null;
    for (int edges : new int[] {1_000_000, 10_000_000}) {
      Path file = write(edges);
      try {
        Times counting = Times.measure(WARM_UPS + RUNS, () -> countLines(file)).after(WARM_UPS);
        Times loading =
            Times.measure(WARM_UPS + RUNS, () -> Settings.defaults().load(file.toString()))
                .after(WARM_UPS);
        table.row(
            Text.count(edges),
            "" + counting,
            "" + loading,
            loading.over(counting),
            smaller == null ? "" : loading.over(smaller));
        smaller = loading;
        if (edges == 10_000_000) {
          table.row(
              "",
              "in a 1 GiB heap:",
              Child.run(List.of("-Xmx1g"), "inspect", file.toString())
                  .lines()
                  .skip(1)
                  .findFirst()
                  .orElseThrow());
        }
      } finally {
        Files.delete(file);
      }
    }
    return table;
  }

  /** The whole of {@code inspect}, against the release. */
  static Text againstRelease() throws Exception {
    Path file = write(10_000_000);
    try {
      return new ReleaseBenchmark().compare("inspect, 10^7 edges", 5, "inspect " + file).table();
    } finally {
      Files.delete(file);
    }
  }

  /** Random pairs in random order, with a mean degree of 20. */
  private static Path write(int edges) throws IOException {
    Path file = Files.createTempFile("edges", ".txt");
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int i = 0; i < edges; i++) {
        out.write(random.nextInt(edges / 10) + " " + random.nextInt(edges / 10) + "\n");
      }
    }
    return file;
  }

  private static long countLines(Path file) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(file)) {
      return in.lines().count();
    }
  }
}
