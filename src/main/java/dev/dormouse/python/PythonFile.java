package dev.dormouse.python;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.engine.Remote;
import dev.dormouse.engine.UserFault;
import dev.dormouse.graph.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.regex.Pattern;

/**
 * A user's {@code .py} file, with the processes that have loaded it. Each serves one run at a time.
 * Internal.
 */
public final class PythonFile {
  /** A file without this is not run, since it may be any script. */
  private static final Pattern ALGORITHM = Pattern.compile("(?m)^\\s*@(\\w+\\.)?algorithm\\b");

  /** A process that no run has wanted for so long is ended. */
  private static final Duration MOST_IDLE = Duration.ofSeconds(20);

  private final Path path;
  private final String text;
  private final Optional<String> interpreter;
  private final Duration patience;
  private final Deque<Child> idle = new ConcurrentLinkedDeque<>();
  private volatile JsonNode declared = Child.JSON.missingNode();
  private volatile String runtime = "";

  /**
   * Loads it.
   *
   * @param patience how long its top level may take
   */
  public PythonFile(Path path, String text, Optional<String> interpreter, Duration patience) {
    this.path = path;
    this.text = text;
    this.interpreter = interpreter;
    this.patience = patience;
    release(start());
  }

  /** The same in other processes. */
  public PythonFile loadedAgain() {
    return new PythonFile(path, text, interpreter, patience);
  }

  /** Whether a file's text seems to have an algorithm. */
  public static boolean declaresAlgorithm(String text) {
    return ALGORITHM.matcher(text).find();
  }

  private Child start() {
    Child child =
        new Child(
            Interpreter.start(interpreter),
            file -> file.endsWith("" + path.getFileName()) || files().contains(Path.of(file)));
    runtime = child.runtime();
    try {
      declared =
          call(child, "\"load\"," + Child.quoted(path.toString()) + "," + Child.quoted(text));
      return child;
    } catch (Remote.Fault fault) {
      child.kill();
      throw new InputException(
          UserFault.kindOf(fault),
          path + " " + fault.getMessage() + ".\n" + UserFault.trace(fault).stripTrailing(),
          fault);
    }
  }

  /** A request outside the nodes, which no watchdog sees. */
  private JsonNode call(Child child, String request) {
    child.endAfter(Optional.of(patience));
    JsonNode answer = child.await(child.request(request, question -> "null"), record -> {});
    child.endAfter(Optional.empty());
    return answer;
  }

  /** A process for the caller alone. */
  Child lease() {
    for (Child child = idle.poll(); child != null; child = idle.poll()) {
      child.endAfter(Optional.empty());
      if (child.isFree()) {
        return child;
      }
    }
    return start();
  }

  /** Takes a process back after a run, and returns its warnings about the code. */
  List<String> endRun(Child child) {
    try {
      if (child.isFree() && !Thread.currentThread().isInterrupted()) {
        List<String> warnings = texts(call(child, "\"end\"").get(1));
        release(child);
        return warnings;
      }
    } catch (Remote.Fault fault) {
      child.kill();
      return List.of("After the run, the code " + fault.getMessage() + ".");
    }
    child.kill();
    return List.of();
  }

  private void release(Child child) {
    child.endAfter(Optional.of(MOST_IDLE));
    idle.push(child);
  }

  private static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).toList();
  }

  /** The arguments of its algorithm's decorator. */
  JsonNode algorithm() {
    return declared.path(1);
  }

  /** Whether it has an algorithm. */
  public boolean hasAlgorithm() {
    return algorithm().isArray();
  }

  /** Whether it has a checker. */
  public boolean hasChecker() {
    return declared.path(2).asBoolean();
  }

  /** The file itself, and then the helpers that it may import. */
  public List<Path> files() {
    return texts(declared.path(3)).stream().map(Path::of).toList();
  }

  /** The texts that stand in those. */
  public List<String> words() {
    return texts(declared.path(4));
  }

  /** Such as "Python 3.11". */
  public String runtime() {
    return runtime;
  }
}
