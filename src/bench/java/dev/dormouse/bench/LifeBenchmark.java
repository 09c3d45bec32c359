package dev.dormouse.bench;

import dev.dormouse.Outcome;
import dev.dormouse.experiment.Settings;
import dev.dormouse.report.Text;
import dev.dormouse.study.Comparison;
import dev.dormouse.study.life.Life;
import dev.dormouse.study.life.LifeStudy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A period of {@code lifetime} against a run of {@code compare}, both warm and on one thread, and
 * the memory of many periods.
 */
final class LifeBenchmark {
  private static final Settings SETTINGS =
      Settings.defaults().with("engine", "sequential").with("threads", "1");

  private LifeBenchmark() {}

  static Text run() throws Exception {
    Text table =
        new Text().row("graph", "algorithm", "1,000 periods", "1,000 runs of compare", "ratio");
    Path file = Files.createTempFile("dormouse-", ".csv");
    for (String graph : List.of("geometric:n=200,degree=15", "geometric:n=2000,degree=15")) {
      // From a file, so that compare does not pay for a new graph in each run. Its nodes are all
      // full.
      Outcome.of("convert", graph, file.toString());
      for (String algorithm : List.of("awake-mis-brisk", "fullest-first")) {
        Times periods =
            Times.of(
                    5,
                    () -> {
                      long start = System.nanoTime();
                      long played = life(file.toString(), algorithm, "1d").periods();
                      return (System.nanoTime() - start) / 1e6 / played;
                    })
                .after(2);
        Times runs =
            Times.measure(
                    5,
                    () ->
                        new Comparison(
                            file.toString(),
                            SETTINGS,
                            List.of(algorithm),
                            1000,
                            (done, all) -> {},
                            notice -> {}))
                .after(2);
        table.row(graph, algorithm, "" + periods, "" + runs, periods.over(runs));
      }
    }
    Files.delete(file);
    for (String every : List.of("1d", "1h")) {
      Life life = life("geometric:n=200,degree=15", "awake-mis-brisk", every);
      table.row(
          Text.count(life.periods()) + " periods",
          "live heap at the end",
          Text.decimal(Heap.live(ProcessHandle.current().pid())) + " MiB",
          life.timeline().spans().size() + " spans");
    }
    return table;
  }

  private static Life life(String graph, String algorithm, String every) {
    return new LifeStudy(
            graph,
            SETTINGS.with("battery.every", every),
            List.of(algorithm),
            1,
            status -> {},
            notice -> {})
        .firstLives()
        .iterator()
        .next();
  }
}
