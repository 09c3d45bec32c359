package dev.dormouse.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The live heap of a JVM, in MiB. */
final class Heap {
  private Heap() {}

  /** The largest of samples that are taken during a job, with a pause after each round of them. */
  static double peak(List<ProcessHandle> jvms, Runnable job) {
    CompletableFuture<Boolean> running =
        CompletableFuture.runAsync(job, task -> new Thread(task).start()).thenApply(done -> true);
    double peak = 0;
    while (!running.copy().completeOnTimeout(false, 3, TimeUnit.SECONDS).join()) {
      peak = Math.max(peak, jvms.stream().mapToDouble(jvm -> live(jvm.pid())).max().orElseThrow());
    }
    return peak;
  }

  /** The largest of samples that are taken until a JVM exits. */
  static double peak(ProcessHandle jvm) {
    double peak = 0;
    while (jvm.onExit()
        .thenApply(gone -> false)
        .completeOnTimeout(true, 1, TimeUnit.SECONDS)
        .join()) {
      peak = Math.max(peak, live(jvm.pid()));
    }
    return peak;
  }

  /** The most that a process has had resident so far, or 0 if it has gone. */
  static double highestResident(long pid) {
    try {
      return Files.readAllLines(Path.of("/proc", "" + pid, "status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .sum();
    } catch (IOException gone) {
      return 0;
    }
  }

  /**
   * A class histogram collects first, and its last line has the total. A JVM that has gone has
   * none.
   */
  static double live(long pid) {
    try {
      Process jcmd =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                  "" + pid,
                  "GC.class_histogram")
              .start();
      String histogram = new String(jcmd.getInputStream().readAllBytes(), UTF_8).strip();
      return histogram.contains("\nTotal")
          ? Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1048576.0
          : 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
