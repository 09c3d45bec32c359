package dev.dormouse.python;

import dev.dormouse.graph.InputException;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.SystemUtils;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/** Finds Python, and starts it on the module that travels in our jar. */
final class Interpreter {
  /**
   * Linux ends a child when the thread that started it ends, so all are started by this one, which
   * never does.
   */
  static final ScheduledExecutorService KEEPER =
      Executors.newSingleThreadScheduledExecutor(
          BasicThreadFactory.builder().namingPattern("python-keeper").daemon(true).build());

  private static final int OLDEST_MINOR = 10;
  private static final Pattern GREETING = Pattern.compile(".*dormouse on (\\d+\\.\\d+)");

  /**
   * Any Python can run this as far as its greeting. The working folder must not hide a standard
   * module.
   */
  private static final String START =
      "import sys; sys.path[:] = sys.argv[1:2] + [p for p in sys.path if p];"
          + " print('dormouse on %d.%d' % sys.version_info[:2]); sys.stdout.flush();"
          + " from dormouse._host import main; main()";

  /** A process that has greeted us, and its version, such as "Python 3.11". */
  record Started(Process process, String runtime) {
    /** The next line of its output, or nothing at the end. No more is read than that. */
    static Optional<String> line(Process process) throws IOException {
      StringBuilder line = new StringBuilder();
      int next;
      while ((next = process.getInputStream().read()) >= 0 && next != '\n') {
        line.append((char) next);
      }
      return next < 0 ? Optional.empty() : Optional.of(line.toString().strip());
    }
  }

  private Interpreter() {}

  /** Starts the interpreter that was named, or else the PATH's. */
  static Started start(Optional<String> named) {
    List<String> tried = new ArrayList<>();
    for (String program :
        named
            .map(List::of)
            .orElse(
                SystemUtils.IS_OS_WINDOWS
                    ? List.of("python", "python3")
                    : List.of("python3", "python"))) {
      try {
        return start(program);
      } catch (IOException e) {
        tried.add(program + " " + e.getMessage());
      }
    }
    throw new InputException(
        "A .py file needs Python 3.%s or later, but %s. Install it, or name it with --python PROGRAM."
            .formatted(OLDEST_MINOR, String.join(", and ", tried)));
  }

  private static Started start(String program) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            program, "-B", "-c", START, module(), Long.toString(Runtime.getRuntime().maxMemory()));
    builder.environment().put("PYTHONHASHSEED", "0"); // A set of strings then has one order.
    builder.environment().put("PYTHONINTMAXSTRDIGITS", "0");
    Process process;
    try {
      process = CompletableFuture.supplyAsync(() -> Uncheck.get(builder::start), KEEPER).join();
    } catch (CompletionException e) {
      throw new IOException("was not found, or cannot be started", e);
    }
    Matcher greeting = GREETING.matcher("");
    Optional<String> line;
    do {
      line = Started.line(process);
    } while (line.isPresent() && !greeting.reset(line.get()).matches());
    String number = line.isPresent() ? greeting.group(1) : "";
    if (!number.startsWith("3.") || Integer.parseInt(number.substring(2)) < OLDEST_MINOR) {
      process.destroyForcibly();
      throw new IOException(number.isEmpty() ? "is no working Python" : "is Python " + number);
    }
    return new Started(process, "Python " + number);
  }

  /** Python can import from a jar as from a folder. */
  private static String module() {
    URL home = Interpreter.class.getProtectionDomain().getCodeSource().getLocation();
    return Path.of(FileUtils.toFile(home).getPath(), "dev", "dormouse", "python").toString();
  }
}
