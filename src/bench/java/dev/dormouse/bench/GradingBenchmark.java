package dev.dormouse.bench;

import dev.dormouse.report.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.StringUtils;

/** The search for a failure, alone and for a whole class, as cold commands. */
final class GradingBenchmark {
  private static final Path RIGHT = Path.of("docs/examples/Slots.java");
  private static final int STUDENTS = 30;

  private GradingBenchmark() {}

  static Text run() throws Exception {
    Child.run(List.of(), "--version");
    Text table = Cold.table();
    List<Cold> checks =
        Cold.byTurns(
            5, List.of(() -> inSmallHeap("check luby"), () -> inSmallHeap("check " + RIGHT)));
    checks.get(0).addTo(table, "check luby", checks.get(0));
    checks.get(1).addTo(table, "check Slots.java", checks.get(0));
    Path folder = Files.createTempDirectory("dormouse-bench-");
    try {
      for (int student = 1; student <= STUDENTS; student++) {
        PathUtils.copyFileToDirectory(
            RIGHT, Files.createDirectories(folder.resolve("class/" + student)));
      }
      String grade =
          "grade " + folder.resolve("class") + " --problem mis --out " + folder.resolve("grades");
      Cold graded = Cold.byTurns(1, List.of(() -> Cold.command(Cold.TODAY, grade))).get(0);
      if (StringUtils.countMatches(graded.output(), "passed") != STUDENTS) {
        throw new IllegalStateException("Not all passed:\n" + graded.output());
      }
      graded.addTo(table, "grade, " + STUDENTS + " right submissions", checks.get(0));
    } finally {
      PathUtils.deleteDirectory(folder);
    }
    return table;
  }

  private static ProcessBuilder inSmallHeap(String line) {
    ProcessBuilder command = Cold.command(Cold.TODAY, line);
    command.environment().put("DORMOUSE_OPTS", "-Xmx512m");
    return command;
  }
}
