package dev.dormouse.bench;

import dev.dormouse.Fixtures;
import dev.dormouse.engine.Engine;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.report.Text;
import dev.dormouse.run.Engines;
import dev.dormouse.run.Runs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Luby's algorithm by every means, and Awake-MIS on actors, on the same graphs. */
final class EngineBenchmark {
  private EngineBenchmark() {}

  /** From starting the engine, through spawning, to the end of its shutdown. */
  static Times time(int warmUps, int runs, Graph graph, String algorithm, String engine)
      throws Exception {
    Settings settings = Fixtures.settings(algorithm, 1, "engine=" + engine);
    return Times.of(
            warmUps + runs,
            () -> {
              long start = System.nanoTime();
              Engine opened = Engines.open(settings, notice -> {});
              long starting = System.nanoTime() - start;
              Result result = Fixtures.on(opened, Fixtures.loaded(graph), settings);
              start = System.nanoTime();
              opened.close();
              require(result.valid(), algorithm + " failed");
              return result.seconds() + (starting + System.nanoTime() - start) / 1e9;
            })
        .after(warmUps);
  }

  private static boolean require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalStateException(otherwise);
    }
    return true;
  }

  static Text engines() throws Exception {
    Text table = new Text().row("n", "run", "warm time", "ratio");
    Map<String, Times> before = Map.of();
    for (int n : new int[] {10_000, 100_000, 1_000_000}) {
      Map<String, Times> times =
          measure(Fixtures.graph("gnp:degree=10,n=" + n), n == 10_000 ? 25 : n == 100_000 ? 4 : 2);
      for (Map.Entry<String, Times> run : times.entrySet()) {
        String base = run.getKey().startsWith("Awake-MIS") ? "actors" : "array loop";
        String growth =
            n == 1_000_000
                ? ", "
                    + run.getValue().over(before.get(run.getKey()))
                    + " x its own at a tenth of n"
                : "";
        table.row(
            Text.count(n),
            run.getKey(),
            "" + run.getValue(),
            run.getValue().over(times.get(base)) + " x " + base + growth);
      }
      before = times;
    }
    return table;
  }

  private static Map<String, Times> measure(Graph graph, int warmUps) throws Exception {
    Result oracle = Fixtures.run("luby", graph, 1);
    long range = oracle.network().randomRange();
    int size = oracle.misSize().orElseThrow();
    ArrayLuby.Figures expected = new ArrayLuby.Figures(size, oracle.sent(), oracle.delivered());
    Map<String, Times> times = new LinkedHashMap<>();
    times.put(
        "no messages",
        Times.measure(
                warmUps + 5,
                () -> require(ArrayLuby.withSharedMemory(graph, 1, range) == size, "another MIS"))
            .after(warmUps));
    times.put(
        "array loop",
        Times.measure(
                warmUps + 5,
                () ->
                    require(
                        ArrayLuby.withMessages(graph, 1, range).equals(expected), "other counts"))
            .after(warmUps));
    times.put("sequential", time(warmUps, 5, graph, "luby", "sequential"));
    times.put(
        "bare actors",
        Times.measure(warmUps + 5, () -> BareActors.run(graph.vertices())).after(warmUps));
    times.put("actors", time(warmUps, 5, graph, "luby", "actors"));
    times.put("Awake-MIS on actors", time(warmUps, 5, graph, "awake-mis", "actors"));

    return times;
  }

  /** The live heap when every vertex has been spawned and has posted its first messages. */
  static Text heap() throws Exception {
    Text table = new Text().row("n", "Luby on actors, live MiB", "over a tenth of n");
    double smaller = 0;
    for (int n : new int[] {100_000, 1_000_000}) {
      double idle = Heap.live(ProcessHandle.current().pid());
      double[] live = {0};
      new Runs()
          .of(Fixtures.load("gnp:degree=10,n=" + n, 1), Fixtures.settings("luby", 1))
          .alone(
              (round, running) ->
                  live[0] = round > 0 ? live[0] : Heap.live(ProcessHandle.current().pid()) - idle);
      table.row(
          Text.count(n),
          Text.decimal(live[0]),
          smaller == 0 ? "" : Text.decimal(live[0] / smaller));
      smaller = live[0];
    }
    table.row("", "whole command, cold", "luby", "awake-mis", "ratio");
    for (String limit : List.of("100000 1g", "1000000 2g")) {
      String[] parts = limit.split(" ", -1);
      Times luby = cold(parts[0], parts[1], "luby");
      Times awake = cold(parts[0], parts[1], "awake-mis");
      table.row(
          parts[0], "its seconds, with -Xmx" + parts[1], "" + luby, "" + awake, awake.over(luby));
    }
    return table;
  }

  private static Times cold(String n, String heap, String algorithm) throws Exception {
    return Times.of(
        3,
        () ->
            Child.seconds(
                List.of("-Xmx" + heap), "gnp:degree=10,n=" + n, "--algorithm", algorithm));
  }
}
