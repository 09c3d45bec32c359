package dev.dormouse.bench;

import static dev.dormouse.model.Step.awakeAt;

import dev.dormouse.Fixtures;
import dev.dormouse.engine.Engine;
import dev.dormouse.experiment.Settings;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import dev.dormouse.model.Step;
import dev.dormouse.report.Text;
import dev.dormouse.run.Engines;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/** Costs that must not depend on the size or the shape of a graph. */
final class ShapeBenchmark {
  private static final int ROUNDS = 100_000;
  private static final int STRETCHES = 10;

  record Ping() implements Message {}

  private ShapeBenchmark() {}

  static Text barrier() {
    Text table =
        new Text()
            .row(
                "two awake",
                "a stretch of " + ROUNDS + " rounds among 1,000",
                "among 1,000,000",
                "ratio");
    stretches(1000);
    stretches(100_000);
    Times few = stretches(1000);
    Times many = stretches(1_000_000);
    return table.row("neighbours", "" + few, "" + many, many.over(few));
  }

  /** Two vertices of a path send in every round, and the others sleep until those are done. */
  private static Times stretches(int n) {
    long last = (long) ROUNDS * STRETCHES;
    Algorithm<Boolean> algorithm =
        node ->
            node.id() <= 2
                ? Step.repeat(
                    (int) last,
                    true,
                    (i, same) -> awakeAt(i + 1L).sendAll(new Ping()).thenDone(true))
                : awakeAt(last + 1).listen(Ping.class).thenDone(true);
    List<Long> marks = new CopyOnWriteArrayList<>();
    try (Engine engine =
        Engines.open(Settings.defaults().with("actors.delivery", "bundled"), notice -> {})) {
      engine.run(
          Fixtures.graph("path:n=" + n),
          vertex -> vertex + 1,
          Fixtures.job(Fixtures.withIds(algorithm)),
          (round, running) -> {
            if (round % ROUNDS == 0) {
              marks.add(System.nanoTime());
            }
          });
    }
    return new Times(
            IntStream.range(0, STRETCHES)
                .mapToObj(i -> (marks.get(i + 1) - marks.get(i)) / 1e9)
                .toList())
        .after(1);
  }

  static Text star() throws Exception {
    Text table = new Text().row("on actors", "path", "star of 1,000,000 leaves", "ratio");
    for (String algorithm : List.of("luby", "awake-mis")) {
      Times path =
          EngineBenchmark.time(1, 3, Fixtures.graph("path:n=1000001"), algorithm, "actors");
      Times star =
          EngineBenchmark.time(1, 3, Fixtures.graph("star:n=1000001"), algorithm, "actors");
      table.row(algorithm, "" + path, "" + star, star.over(path));
    }
    return table;
  }
}
