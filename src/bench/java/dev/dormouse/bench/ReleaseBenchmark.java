package dev.dormouse.bench;

import dev.dormouse.report.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Whole cold commands, by turns with those of the release. */
final class ReleaseBenchmark {
  private static final Path RELEASE = Path.of("target/release/dormouse").toAbsolutePath();
  private static final Path TODAY = Path.of("dormouse").toAbsolutePath();

  private final Text table = new Text().row("command", "release", "today", "ratio");

  ReleaseBenchmark() throws IOException, InterruptedException {
    Child.output(new ProcessBuilder("bash", ".ci/build-release"));
    Child.run(List.of(), "--version");
  }

  /** Adds a row, from some runs of each. */
  ReleaseBenchmark compare(String label, int runs, String line) throws Exception {
    Map<Path, List<Double>> seconds = Map.of(RELEASE, new ArrayList<>(), TODAY, new ArrayList<>());
    for (int i = 0; i < runs; i++) {
      for (Path launcher : List.of(RELEASE, TODAY)) {
        List<String> command =
            Stream.concat(Stream.of(launcher.toString()), Stream.of(line.split(" "))).toList();
        seconds
            .get(launcher)
            .add(Times.measure(1, () -> Child.output(new ProcessBuilder(command))).first());
      }
    }
    Times release = new Times(seconds.get(RELEASE));
    Times today = new Times(seconds.get(TODAY));
    table.row(label, "" + release, "" + today, today.over(release));
    return this;
  }

  Text table() {
    return table;
  }
}
