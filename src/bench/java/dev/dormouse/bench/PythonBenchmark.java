package dev.dormouse.bench;

import dev.dormouse.report.Text;
import java.util.List;

/**
 * Programs in Python, beside their twins in Java and a bare script. All use the Python that has
 * NetworkX.
 */
final class PythonBenchmark {
  private static final String PYTHON = "/usr/bin/python3";
  private static final String EXAMPLES = " docs/examples/";

  private final Text table = Cold.table();

  private PythonBenchmark() {}

  static Text run() throws Exception {
    Child.run(List.of(), "--version");
    String small = "run gnp:n=10000,degree=10 --algorithm" + EXAMPLES;
    PythonBenchmark benchmark = new PythonBenchmark();
    benchmark.compare(
        "a bare script, 1e5",
        new ProcessBuilder(PYTHON, "src/bench/python/bare_luby.py", "100000"),
        "run gnp:n=100000,degree=10 --engine sequential --algorithm" + EXAMPLES + "Luby.py");
    benchmark.compare(
        "check Slots.java",
        Cold.command(Cold.TODAY, "check" + EXAMPLES + "Slots.java"),
        "check" + EXAMPLES + "Slots.py");
    benchmark.compare(
        "Slots.java on actors, 1e4",
        Cold.command(Cold.TODAY, small + "Slots.java"),
        small + "Slots.py");
    benchmark.compare(
        "luby on actors, 1e4",
        Cold.command(Cold.TODAY, "run gnp:n=10000,degree=10 --algorithm luby"),
        small + "Luby.py");
    return benchmark.table;
  }

  private void compare(String label, ProcessBuilder baseline, String line) throws Exception {
    List<Cold> both =
        Cold.byTurns(
            5,
            List.of(() -> baseline, () -> Cold.command(Cold.TODAY, line + " --python " + PYTHON)));
    both.get(0).addTo(table, label, both.get(0));
    both.get(1).addTo(table, "  in Dormouse's Python", both.get(0));
  }
}
