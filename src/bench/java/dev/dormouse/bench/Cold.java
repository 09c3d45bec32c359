package dev.dormouse.bench;

import dev.dormouse.report.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Repeated cold processes: their times and processor times, their largest resident memory from
 * Linux's /proc, and what the last one printed.
 */
record Cold(Times times, Times processor, double mebibytes, String output) {
  static final Path TODAY = Path.of("dormouse").toAbsolutePath();

  /** A launcher with some words. */
  static ProcessBuilder command(Path launcher, String line) {
    return new ProcessBuilder(
        Stream.concat(Stream.of(launcher.toString()), Stream.of(line.split(" "))).toList());
  }

  /** Runs some commands by turns, so that the machine's drift hits all alike. */
  static List<Cold> byTurns(int runs, List<Callable<ProcessBuilder>> commands) throws Exception {
    List<Cold> all =
        new ArrayList<>(
            Collections.nCopies(
                commands.size(), new Cold(new Times(List.of()), new Times(List.of()), 0, "")));
    for (int run = 0; run < runs * commands.size(); run++) {
      int which = run % commands.size();
      all.set(which, all.get(which).withOneMore(commands.get(which).call()));
    }
    return all;
  }

  private Cold withOneMore(ProcessBuilder command) throws Exception {
    double before = childrensSeconds();
    long start = System.nanoTime();
    Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    double peak = mebibytes;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, Heap.highestResident(process.pid()));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Cold(
        with(times, seconds),
        with(processor, childrensSeconds() - before),
        peak,
        Child.output(process));
  }

  private static Times with(Times times, double seconds) {
    return new Times(Stream.concat(times.seconds().stream(), Stream.of(seconds)).toList());
  }

  /** The processor time of all children that have ended, from the fields cutime and cstime. */
  private static double childrensSeconds() throws IOException {
    String[] fields =
        StringUtils.substringAfterLast(Files.readString(Path.of("/proc/self/stat")), ") ")
            .split(" ", -1);
    return (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / 100.0;
  }

  /** Adds a row that sets this beside another. */
  void addTo(Text table, String label, Cold other) {
    table.row(
        label,
        "" + times,
        times.over(other.times),
        "" + processor,
        processor.over(other.processor),
        Text.count(Math.round(mebibytes)),
        Text.decimal(mebibytes / other.mebibytes));
  }

  static Text table() {
    return new Text().row("command", "time", "ratio", "processor", "ratio", "peak MiB", "ratio");
  }
}
