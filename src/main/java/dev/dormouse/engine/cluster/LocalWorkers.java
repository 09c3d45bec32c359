package dev.dormouse.engine.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dormouse.engine.EngineException;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Worker JVMs that this one starts and ends.
 *
 * <p>Each holds a pipe from this process as its standard input, and exits when that closes. So none
 * outlives a coordinator that is killed outright.
 */
final class LocalWorkers implements AutoCloseable {
  /** What a JVM says as it starts is no cause of its death. */
  private static final Pattern JVM_CHATTER = Pattern.compile("WARNING:|(NOTE: )?Picked up |\\s*$");

  private static final String HEAP_SHARE = "-XX:MaxRAMPercentage=";

  private final List<Process> processes = new CopyOnWriteArrayList<>();
  private final Thread onShutdown = new Thread(this::kill);
  private volatile boolean ending;

  void start(int count, List<String> mainAndArguments, int threadsEach, Consumer<Event> events) {
    Runtime.getRuntime().addShutdownHook(onShutdown);
    ProcessBuilder builder =
        new ProcessBuilder(command(count, mainAndArguments, threadsEach)).redirectErrorStream(true);
    for (int i = 0; i < count; i++) {
      try {
        Process process = builder.start();
        processes.add(process);
        Thread watcher = new Thread(() -> watch(process, events), "local-worker-" + process.pid());
        watcher.setDaemon(true);
        watcher.start();
      } catch (IOException e) {
        throw new EngineException("Cannot start a local worker: " + e.getMessage() + ".", e);
      }
    }
  }

  /**
   * A worker gets this JVM's tuning, and its {@code -Xmx} or else a part of its share of the
   * machine.
   */
  private static List<String> command(int count, List<String> mainAndArguments, int threads) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    List<String> own = ManagementFactory.getRuntimeMXBean().getInputArguments();
    // A JVM refuses two collectors, and a worker inherits any that the environment names.
    command.add(
        own.stream()
            .filter(flag -> flag.matches("-XX:\\+Use(Serial|Parallel|G1|Z|Shenandoah)GC"))
            .findAny()
            .orElse("-XX:+UseParallelGC"));
    command.add("-XX:ParallelGCThreads=" + threads);
    command.add("-Dsun.misc.unsafe.memory.access=allow");
    double share =
        own.stream()
            .filter(flag -> flag.startsWith(HEAP_SHARE))
            .reduce((earlier, later) -> later)
            .map(flag -> Double.valueOf(flag.substring(HEAP_SHARE.length())))
            .orElse(75.0);
    command.add(HEAP_SHARE + share / count);
    command.add("-XX:InitialRAMPercentage=" + 20.0 / count);
    command.add("-XX:+ExitOnOutOfMemoryError");
    own.stream()
        .filter(
            flag ->
                flag.matches(
                    "-Xm[xn].*|-XX:((New|Survivor)Ratio.*|Tier.*|\\w*Inline\\w*=.*|SharedArchiveFile.*|"
                        + "\\+AlwaysTenure|.UseCompactObjectHeaders|\\+UseTransparentHugePages)"))
        .forEach(command::add);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(mainAndArguments);
    return command;
  }

  private void watch(Process process, Consumer<Event> events) {
    String lastWords = "";
    try (BufferedReader output = process.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        lastWords = JVM_CHATTER.matcher(line).lookingAt() ? lastWords : " (" + line + ")";
      }
    } catch (IOException e) {
      lastWords = " (" + e.getMessage() + ")";
    }
    int code = process.onExit().join().exitValue();
    if (!ending) {
      events.accept(new Event.Exited(process.pid(), "exited with code " + code + lastWords));
    }
  }

  private void kill() {
    ending = true;
    processes.forEach(Process::destroyForcibly);
    processes.forEach(process -> process.onExit().join());
  }

  @Override
  public void close() {
    boolean shuttingDown = ending;
    kill();
    if (!shuttingDown) {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    }
  }
}
