package dev.dormouse.bench;

import static java.util.stream.Collectors.joining;

import dev.dormouse.report.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;

/** A sweep over many tiny graphs, beside as many runs on one. */
final class ManyGraphsBenchmark {
  private ManyGraphsBenchmark() {}

  static Text run() throws Exception {
    Child.run(List.of(), "--version");
    Path folder = Files.createTempDirectory("dormouse-bench-");
    try {
      List<Cold> all =
          Cold.byTurns(
              3,
              List.of(
                  () -> sweep(folder, 1, 4000),
                  () -> sweep(folder, 4000, 1),
                  () -> sweep(folder, 8000, 1),
                  () -> sweep(folder, 16000, 1)));
      Text table = Cold.table();
      List<String> labels = List.of("4,000 seeds", "4,000 graphs", "8,000 graphs", "16,000 graphs");
      IntStream.range(0, all.size())
          .forEach(i -> all.get(i).addTo(table, labels.get(i), all.get(0)));
      return table;
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private static ProcessBuilder sweep(Path folder, int graphs, int seeds) throws IOException {
    String sources =
        IntStream.rangeClosed(1, graphs)
            .mapToObj(seed -> "gnp:n=6,degree=3,seed=" + seed)
            .collect(joining(" "));
    return Cold.command(
        Cold.TODAY,
        "sweep %s --algorithms luby --seeds %s --out %s"
            .formatted(sources, seeds, Files.createTempDirectory(folder, "out")));
  }
}
