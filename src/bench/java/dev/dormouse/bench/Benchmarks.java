package dev.dormouse.bench;

import dev.dormouse.report.Text;
import dev.dormouse.support.Spelling;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;

/** Runs the benchmarks that are named, one after another. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] names) throws Exception {
    Map<String, Callable<Text>> all = new LinkedHashMap<>();
    all.put("sizes", ScaleBenchmark::sizes);
    all.put("cold", ReleaseBenchmark::oneJvm);
    all.put("small-runs", ReleaseBenchmark::smallRuns);
    all.put("many-graphs", ManyGraphsBenchmark::run);
    all.put("check", ReleaseBenchmark::checks);
    all.put("python", PythonBenchmark::run);
    all.put("grading", GradingBenchmark::run);
    all.put("cold-workers", ReleaseBenchmark::workers);
    all.put("coordinator", ReleaseBenchmark::coordinator);
    all.put("bare", ScaleBenchmark::bare);
    all.put("sweep", ScaleBenchmark::sweep);
    all.put("lifetime", LifeBenchmark::run);
    all.put("engines", EngineBenchmark::engines);
    all.put("heap", EngineBenchmark::heap);
    all.put("barrier", ShapeBenchmark::barrier);
    all.put("star", ShapeBenchmark::star);
    all.put("start", StartBenchmark::run);
    all.put("load", LoadBenchmark::run);
    all.put("load-release", LoadBenchmark::againstRelease);
    all.put("cluster-time", ClusterBenchmark::time);
    all.put("cluster-heap", ClusterBenchmark::heap);
    for (String name :
        String.join(",", names)
            .replaceFirst("^all$", String.join(",", all.keySet()))
            .split(",", -1)) {
      if (!all.containsKey(name)) {
        throw new IllegalArgumentException(
            "No benchmark " + name + ". " + Spelling.hint(name, all.keySet()));
      }
      System.out.printf(
          "== %s (%d cores, Java %s)%n%s%n",
          name,
          Runtime.getRuntime().availableProcessors(),
          Runtime.version(),
          all.get(name).call());
    }
  }
}
