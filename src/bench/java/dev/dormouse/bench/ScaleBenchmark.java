package dev.dormouse.bench;

import dev.dormouse.report.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * Whole cold commands: how they grow with n, Luby on actors against Pekko alone, and a sweep
 * against a comparison.
 */
final class ScaleBenchmark {
  private static final int ACTORS = 1_000_000;

  private ScaleBenchmark() {}

  /** Each ratio is to the same command on the smallest graph. */
  static Text sizes() throws Exception {
    Child.run(List.of(), "--version");
    List<Integer> sizes = List.of(1000, 10_000, 100_000, 1_000_000);
    Text table = Cold.table();
    for (String algorithm :
        List.of("awake-mis", "awake-mis-brisk", "luby", "luby --engine sequential")) {
      List<Callable<ProcessBuilder>> commands = new ArrayList<>();
      for (int n : sizes) {
        String line = "run gnp:degree=10,n=" + n + " --algorithm " + algorithm;
        commands.add(() -> Cold.command(Cold.TODAY, line));
      }
      List<Cold> all = Cold.byTurns(5, commands);
      for (int i = 0; i < sizes.size(); i++) {
        all.get(i).addTo(table, algorithm + ", n = " + Text.count(sizes.get(i)), all.get(0));
      }
    }
    return table;
  }

  static Text bare() throws Exception {
    String luby = "run gnp:degree=10,n=" + ACTORS + " --algorithm luby";
    List<String> bare = launcherCommand(luby);
    List<Cold> all =
        Cold.byTurns(
            5,
            List.of(
                () -> new ProcessBuilder(bare),
                () -> new ProcessBuilder(Stream.concat(bare.stream(), Stream.of("plain")).toList()),
                () -> Cold.command(Cold.TODAY, luby)));
    Text table = Cold.table();
    all.get(0).addTo(table, "bare Pekko, 1e6", all.get(0));
    all.get(1).addTo(table, "the same by context.spawn", all.get(0));
    all.get(2).addTo(table, "Luby on actors, 1e6", all.get(0));
    all.get(2).addTo(table, "the same, over context.spawn", all.get(1));
    return table;
  }

  /**
   * The JVM as the launcher starts it for a command, but with the bare actors as its main class.
   */
  private static List<String> launcherCommand(String line) throws Exception {
    Child.run(List.of(), "--version");
    Process running = Cold.command(Cold.TODAY, line).start();
    List<String> words = List.of();
    while (!words.contains("dev.dormouse.cli.Main")
        && !running.waitFor(20, TimeUnit.MILLISECONDS)) {
      words =
          List.of(Files.readString(Path.of("/proc", "" + running.pid(), "cmdline")).split("\0"));
    }
    running.destroyForcibly().waitFor();
    List<String> command = new ArrayList<>(words.subList(0, words.indexOf("-cp") + 1));
    command.addAll(
        List.of(
            words.get(command.size())
                + File.pathSeparator
                + Path.of(
                    BareActors.class.getProtectionDomain().getCodeSource().getLocation().toURI()),
            BareActors.class.getName(),
            "" + ACTORS));
    return command;
  }

  /** The graph is the file that the property {@code graph} names, or else the orchard's. */
  static Text sweep() throws Exception {
    ReleaseBenchmark.build();
    String runs =
        System.getProperty("graph", "docs/examples/orchard-links.csv --edge-value pdr")
            + " --min-delivery 0.5 --algorithms luby --seeds ";
    Path folder = Files.createTempDirectory("dormouse-");
    List<Cold> all =
        Cold.byTurns(
            3,
            List.of(
                () -> Cold.command(Cold.TODAY, "compare " + runs + "100000"),
                () -> Cold.command(ReleaseBenchmark.lastRelease(), "compare " + runs + "100000"),
                () -> sweep(runs + "100000", folder, ""),
                () -> sweep(runs + "100000", folder, "-Xmx512m"),
                () -> sweep(runs + "10000", folder, "")));
    FileUtils.deleteDirectory(folder.toFile());
    List<String> labels =
        List.of(
            "compare, 1e5 runs",
            "the release's compare",
            "sweep, 1e5 rows",
            "the same in 512 MiB",
            "sweep, 1e4 rows");
    Text table = Cold.table();
    IntStream.range(0, all.size()).forEach(i -> all.get(i).addTo(table, labels.get(i), all.get(0)));
    return table;
  }

  private static ProcessBuilder sweep(String runs, Path folder, String options) throws IOException {
    FileUtils.cleanDirectory(folder.toFile());
    ProcessBuilder command = Cold.command(Cold.TODAY, "sweep " + runs + " --out " + folder);
    command.environment().put("DORMOUSE_OPTS", options);
    return command;
  }
}
