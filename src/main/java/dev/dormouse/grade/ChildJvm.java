package dev.dormouse.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Watchdog;
import dev.dormouse.run.Futures;
import dev.dormouse.usercode.Source;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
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

  /**
   * A child ends itself when its time is up. One that gives no sign of life gets this much more.
   */
  private static final Duration GRACE = Duration.ofSeconds(20);

  /** The exit codes after the signals HUP, INT, KILL and TERM, which are no fault of the code. */
  private static final Set<Integer> SIGNALLED = Set.of(129, 130, 137, 143);

  /** The exit code of {@code -XX:+ExitOnOutOfMemoryError}. */
  private static final int NO_MEMORY = 3;

  private final Assignment assignment;
  private final Path folder;
  private final Process process;
  private final Offspring offspring;
  private final Thread onShutdown = new Thread(this::end);
  private final FutureTask<byte[]> output = new FutureTask<>(this::readOutput);

  /** Starts it. */
  ChildJvm(Assignment assignment, List<Source> sources) throws IOException {
    this.assignment = assignment;
    folder = Files.createTempDirectory("dormouse-grade-");

    ProcessBuilder builder =
        new ProcessBuilder(command()).directory(folder.toFile()).redirectErrorStream(true);
    // Flags from the environment would overrule the assignment's memory.
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    offspring = new Offspring(builder.environment());
    try {
      furnish(sources);
      process = builder.start();
    } catch (IOException e) {
      FileUtils.deleteQuietly(folder.toFile());
      throw e;
    }
    Runtime.getRuntime().addShutdownHook(onShutdown);
    Thread reader = new Thread(output, "child-output");
    reader.setDaemon(true);
    reader.start();
  }

  /** With its own copy of each file, the child needs nothing that may be away for a moment. */
  private void furnish(List<Source> sources) throws IOException {
    new ObjectMapper()
        .writeValue(
            folder.resolve(ChildMain.ORDER).toFile(), new ChildMain.Order(assignment, sources));
    for (Map.Entry<String, String> file : assignment.files().entrySet()) {
      File original = new File(file.getValue());
      File copy = folder.resolve(file.getKey()).toFile();
      if (original.isDirectory()) {
        FileUtils.copyDirectory(original, copy);
      } else {
        FileUtils.copyFile(original, copy);
      }
    }
  }

  private List<String> command() {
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
        ChildMain.class.getName());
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
    boolean ended = awaitEnd();
    kill();
    Optional<Grade> saved = saved();
    int code = process.exitValue();
    boolean signalled = ended && SIGNALLED.contains(code);
    if (code == ChildMain.CANNOT_WRITE) {
      throw new IOException("its JVM could not write in " + folder.getParent());
    } else if (saved.isPresent()) {
      return saved.get();
    } else if (code == NO_MEMORY) {
      return Allowance.outOfMemory(assignment);
    } else if (signalled || left(ChildMain.SOURCE).isEmpty()) {
      return Grade.failed(
          Kind.MACHINE_FAILED,
          "Its JVM was ended from outside, or could not start (exit code "
              + code
              + "). "
              + output().strip());
    }
    return ended
        ? Grade.failed(Kind.CALLED_EXIT, "The code ended the JVM, with the exit code " + code + ".")
        : Grade.failed(Kind.OUT_OF_TIME, "It used up its " + assignment.seconds() + " s.");
  }

  /**
   * False if it has fallen silent. That is counted in looks and not by the clock, so that a pause
   * of the whole command costs a student nothing.
   */
  private boolean awaitEnd() {
    long mostLooks = GRACE.plusSeconds(assignment.seconds()).dividedBy(Watchdog.PACE);
    Future<Process> exit = process.onExit();
    long lastSign = 0;
    for (long silent = 0; silent < mostLooks; ) {
      if (Futures.endsWithin(exit, Watchdog.PACE)) {
        return true;
      }
      offspring.lookAt(process);
      long sign = folder.resolve(ChildMain.ORDER).toFile().lastModified();
      silent = sign == lastSign ? silent + 1 : 0;
      lastSign = sign;
    }
    return false;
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
    offspring.lookAt(process);
    process.toHandle().destroyForcibly();
    process.onExit().join();
    offspring.end();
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
