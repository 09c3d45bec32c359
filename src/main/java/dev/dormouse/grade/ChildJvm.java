package dev.dormouse.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Watchdog;
import dev.dormouse.grade.Grade.Verdict;
import dev.dormouse.run.Futures;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.ArrayUtils;

/** Has one submission examined in a JVM of its own, which works in a temporary folder. */
final class ChildJvm implements AutoCloseable {
  private static final int MOST_OUTPUT_BYTES = 100_000;

  /** A child ends itself when its time is up. One that fails to is ended so much later. */
  private static final Duration GRACE = Duration.ofSeconds(20);

  /** One that neither computes nor ends is given this many times its allowance on the clock. */
  private static final int PATIENCE = 20;

  /** The exit codes after the signals HUP, INT, KILL and TERM, which are no fault of the code. */
  private static final Set<Integer> SIGNALLED = Set.of(129, 130, 137, 143);

  /** The exit code of {@code -XX:+ExitOnOutOfMemoryError}. */
  private static final int NO_MEMORY = 3;

  private final Assignment assignment;
  private final Path folder;
  private final Process process;
  private final Thread onShutdown = new Thread(this::end);
  private final FutureTask<byte[]> output = new FutureTask<>(this::readOutput);

  /** Starts it. */
  ChildJvm(Assignment assignment, Path entry) throws IOException {
    this.assignment = assignment;
    folder = Files.createTempDirectory("dormouse-grade-");
    new ObjectMapper().writeValue(folder.resolve(ChildMain.ASSIGNMENT).toFile(), assignment);
    ProcessBuilder builder =
        new ProcessBuilder(command(entry)).directory(folder.toFile()).redirectErrorStream(true);
    // Flags from the environment would overrule the assignment's memory.
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(onShutdown);
    Thread reader = new Thread(output, "child-output");
    reader.setDaemon(true);
    reader.start();
  }

  private List<String> command(Path entry) {
    String classpath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(part -> Path.of(part).toAbsolutePath().toString())
            .collect(joining(File.pathSeparator));
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx" + assignment.mebibytes() + "m",
        "-XX:+UseSerialGC",
        "-XX:ActiveProcessorCount=1",
        "-XX:+ExitOnOutOfMemoryError",
        "-XX:-UsePerfData",
        "-cp",
        classpath,
        ChildMain.class.getName(),
        entry.toAbsolutePath().toString());
  }

  private byte[] readOutput() throws IOException {
    InputStream in = process.getInputStream();
    byte[] kept = in.readNBytes(MOST_OUTPUT_BYTES);
    boolean cut = in.transferTo(OutputStream.nullOutputStream()) > 0;
    return cut
        ? ArrayUtils.addAll(
            kept,
            ("\nThe output is cut here, after " + MOST_OUTPUT_BYTES + " bytes.\n").getBytes(UTF_8))
        : kept;
  }

  /** Waits for it to end, and returns its grade. */
  Grade grade() throws IOException {
    Duration time = Duration.ofSeconds(assignment.seconds());
    long deadline = System.nanoTime() + time.plus(GRACE).multipliedBy(PATIENCE).toNanos();
    Future<Process> exit = process.onExit();
    while (!Futures.endsWithin(exit, Watchdog.PACE)) {
      if (process.info().totalCpuDuration().orElse(Duration.ZERO).compareTo(time.plus(GRACE)) > 0
          || System.nanoTime() - deadline > 0) {
        kill();
        return saved()
            .orElse(
                Grade.failed(
                    Verdict.OUT_OF_TIME, "It used up its " + assignment.seconds() + " s."));
      }
    }
    Optional<Grade> saved = saved();
    int code = process.exitValue();
    if (saved.isPresent()) {
      return saved.get();
    } else if (code == NO_MEMORY) {
      return Allowance.outOfMemory(assignment);
    } else if (SIGNALLED.contains(code) || left(ChildMain.SOURCE).isEmpty()) {
      throw new EngineException(
          "A submission's JVM was ended from outside, or could not start (exit code "
              + code
              + "). Repeat the command to go on. "
              + output().strip(),
          null);
    }
    return Grade.failed(
        Verdict.ENDED_THE_JVM, "The code ended the JVM, with the exit code " + code + ".");
  }

  private Optional<Grade> saved() throws IOException {
    Optional<String> json = left(ChildMain.GRADE);
    return json.isPresent()
        ? Optional.of(new ObjectMapper().readValue(json.get(), Grade.class))
        : Optional.empty();
  }

  /** The text of a file that the child has left. */
  Optional<String> left(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.exists(file) ? Optional.of(Files.readString(file)) : Optional.empty();
  }

  /** What it printed. A process that it has started may hold the pipe open, so this gives up. */
  String output() {
    return Futures.endsWithin(output, GRACE) ? new String(Futures.await(output), UTF_8) : "";
  }

  private void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }

  private void end() {
    kill();
    FileUtils.deleteQuietly(folder.toFile());
  }

  @Override
  public void close() {
    end();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException expected) {
      // This JVM is shutting down.
    }
  }
}
