package dev.dormouse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts real processes for one test, and ends them after it. */
public final class Processes implements AutoCloseable {
  /** The distribution that {@code mvn package} has unpacked. */
  public static final Path HOME = Path.of("target/dormouse-dist/dormouse").toAbsolutePath();

  /** A process whose output, with its errors, is read as it comes. */
  public static final class Child {
    public final Process process;
    private final StringBuilder output = new StringBuilder();
    private boolean ended;

    private Child(Process process) {
      this.process = process;
      Thread reader = new Thread(this::read);
      reader.setDaemon(true);
      reader.start();
    }

    private void read() {
      try {
        process.inputReader(UTF_8).lines().forEach(line -> heard(line, false));
        heard("", true);
      } catch (UncheckedIOException e) {
        heard(e.toString(), true);
      }
    }

    private synchronized void heard(String line, boolean last) {
      output.append(line).append('\n');
      ended = last;
      notifyAll();
    }

    /** Waits until the output has a match, and returns it. */
    public synchronized String await(String regex) throws InterruptedException {
      Matcher found = Pattern.compile(regex).matcher(output);
      while (!found.reset().find()) {
        assertThat(ended).as("ended without printing %s:%n%s", regex, output).isFalse();
        wait();
      }
      return found.group();
    }

    /** Waits for the end, checks the exit code and returns all output. */
    public synchronized String exitsWith(int code) throws InterruptedException {
      while (!ended) {
        wait();
      }
      assertThat(process.waitFor()).as(output.toString()).isEqualTo(code);
      return output.toString();
    }

    public void signal(String name) {
      try {
        assertThat(
                new ProcessBuilder("bash", "-c", "kill -" + name + " " + process.pid())
                    .start()
                    .onExit()
                    .join()
                    .exitValue())
            .isZero();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final List<Child> children = new CopyOnWriteArrayList<>();

  /** A port of loopback that was free a moment ago. */
  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Runs the distribution's launcher with some words. */
  public Child dormouse(String line) throws IOException {
    return dormouse(line, Map.of());
  }

  /** The same, with some variables in its environment. */
  public Child dormouse(String line, Map<String, String> environment) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(HOME.resolve("dormouse").toString()), Stream.of(line.split(" +", -1)))
                .toList());
    builder.environment().putAll(environment);
    return start(builder);
  }

  public Child start(ProcessBuilder builder) throws IOException {
    // These JVMs are short-lived and share few cores, where the optimizing compiler only costs.
    builder
        .environment()
        .merge("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1", (given, ours) -> given + " " + ours);
    Child child = new Child(builder.redirectErrorStream(true).start());
    children.add(child);
    return child;
  }

  @Override
  public void close() {
    children.forEach(child -> child.process.destroyForcibly().onExit().join());
  }
}
