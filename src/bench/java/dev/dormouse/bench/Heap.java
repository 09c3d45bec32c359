package dev.dormouse.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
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

  /** A class histogram collects first, and its last line has the total. */
  static double live(long pid) {
    try {
      Process jcmd =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                  "" + pid,
                  "GC.class_histogram")
              .start();
      String histogram = new String(jcmd.getInputStream().readAllBytes(), UTF_8).strip();
      return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1048576.0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
