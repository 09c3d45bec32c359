package dev.dormouse.python;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Elsewhere;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Remote;
import dev.dormouse.engine.Watchdog;
import dev.dormouse.model.GiveUp;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * One Python process, and the pipe that {@code _pipe.py} describes. Requests are answered in their
 * order. They are held back until an answer is needed, or until there are enough to keep the
 * process busy.
 */
final class Child {
  static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNumberLength(Integer.MAX_VALUE)
                      .maxStringLength(Integer.MAX_VALUE)
                      .build())
              .build());

  private static final Set<String> ON_THE_WAY = Set.of("print", "enter", "note", "mark");
  private static final int OUT_OF_MEMORY = 99;
  private static final Set<Integer> SIGNALLED = Set.of(129, 137, 143);
  private static final int LAST_WORDS = 100;
  private static final int SECONDS_TO_END = 5;
  private static final Pattern FRAME = Pattern.compile("\\s*File \"(.*)\", line (\\d+) in .*");

  /** A request, and the records that have come for it. */
  static final class Call {
    private final Function<JsonNode, String> asked;
    private final List<JsonNode> records = new ArrayList<>(1);
    private @Nullable RuntimeException failure;
    private boolean answered;
    private boolean awaited = true;

    private Call(Function<JsonNode, String> asked) {
      this.asked = asked;
    }
  }

  private final Interpreter.Started python;

  private final Predicate<String> isOwnFile;
  private final Lock lock = new ReentrantLock();
  private final Deque<Call> open = new ArrayDeque<>();
  private final StringBuilder held = new StringBuilder();
  private int unanswered;
  private boolean reported;

  /** The end of its standard error, which has the stack after a crash. */
  private final CompletableFuture<List<String>> lastWords = new CompletableFuture<>();

  private volatile @Nullable Thread waiter;
  private volatile long looksLeft = Long.MAX_VALUE;
  private volatile String line = "";

  Child(Interpreter.Started python, Predicate<String> isOwnFile) {
    this.python = python;
    this.isOwnFile = isOwnFile;

    Thread reader = new Thread(this::readErrors, "python-errors");
    reader.setDaemon(true);
    reader.start();
    long pace = Watchdog.PACE.toMillis();
    Future<?> looking =
        Interpreter.KEEPER.scheduleWithFixedDelay(this::look, pace, pace, TimeUnit.MILLISECONDS);
    Future<?> unused = python.process().onExit().thenRun(() -> looking.cancel(false));
  }

  static JsonNode parse(String json) {
    return Uncheck.get(() -> JSON.readTree(json));
  }

  static String quoted(String text) {
    return TextNode.valueOf(text).toString();
  }

  private void readErrors() {
    Deque<String> last = new ArrayDeque<>();
    try {
      python
          .process()
          .errorReader(UTF_8)
          .lines()
          .forEach(
              said -> {
                last.add(said);
                if (last.size() > LAST_WORDS) {
                  last.remove();
                }
              });
    } catch (UncheckedIOException closed) {
      // It has been ended.
    }
    lastWords.complete(List.copyOf(last));
  }

  /** No interrupt reaches a thread that reads a pipe, so the process is ended in its place. */
  private void look() {
    Thread waiting = waiter;
    long left = looksLeft - 1;
    looksLeft = left;
    if (left < 0 || (waiting != null && waiting.isInterrupted())) {
      kill();
    }
  }

  /** Ends the process after some time, unless this is called again. */
  void endAfter(Optional<Duration> time) {
    looksLeft =
        time.map(limit -> limit.toMillis() / Watchdog.PACE.toMillis()).orElse(Long.MAX_VALUE);
  }

  void kill() {
    python.process().descendants().forEach(ProcessHandle::destroyForcibly);
    python.process().toHandle().destroyForcibly();
  }

  /** Whether it is alive, and owes no answer. */
  boolean isFree() {
    if (!lock.tryLock()) {
      return false;
    }
    try {
      return open.isEmpty() && python.process().isAlive();
    } finally {
      lock.unlock();
    }
  }

  String runtime() {
    return python.runtime();
  }

  /**
   * Makes a request, whose parts are JSON with commas between them.
   *
   * @param asked answers the questions that the process has on the way
   */
  Call request(CharSequence parts, Function<JsonNode, String> asked) {
    Elsewhere.awaitTurn(lock);
    try {
      Call call = new Call(asked);
      open.add(call);
      held.append(held.isEmpty() ? "[[" : ",[").append(parts).append(']');
      if (unanswered == 0 && open.size() >= Remote.STEPS_UNDER_WAY / 2) {
        send();
      }
      return call;
    } finally {
      lock.unlock();
    }
  }

  /** Makes a request that runs none of the user's code, and whose answer is not needed. */
  void tell(String parts) {
    request(parts, question -> "null").awaited = false;
  }

  /**
   * Waits for the record that ends a request. A fault of the code is thrown.
   *
   * @param heard gets the records before that one, but for what was printed
   */
  JsonNode await(Call call, Consumer<JsonNode> heard) {
    Elsewhere.awaitTurn(lock);
    try {
      waiter = Thread.currentThread();
      while (!call.answered) {
        if (unanswered == 0) {
          send();
        }
        receive();
      }
    } finally {
      waiter = null;
      lock.unlock();
    }
    for (JsonNode record : call.records) {
      switch (record.get(0).asText()) {
        case "print" -> System.out.print(record.get(1).asText());
        case "enter", "note", "mark" -> heard.accept(record);
        case "fault" ->
            throw Objects.requireNonNullElse(
                call.failure,
                new Remote.Fault(
                    Kind.valueOf(record.get(1).asText()),
                    record.get(2).asText(),
                    record.get(3).asText()));
        default -> {
          if (call.failure == null) {
            return record;
          }
        }
      }
    }
    throw requireNonNull(call.failure);
  }

  private void send() {
    unanswered = open.size();
    write(held.append(']'));
    held.setLength(0);
  }

  private void write(CharSequence json) {
    try {
      OutputStream input = python.process().getOutputStream();
      input.write((json + "\n").getBytes(UTF_8));
      input.flush();
    } catch (IOException ended) {
      // The next read finds out why.
    }
  }

  /** With the length known, the JDK need not ask the system whether more has come. */
  private JsonNode read() {
    try {
      int length = Integer.parseInt(Interpreter.Started.line(python.process()).orElse("0"));
      return JSON.readTree(python.process().getInputStream().readNBytes(length));
    } catch (IOException cutOff) {
      return JSON.missingNode();
    }
  }

  private void receive() {
    JsonNode records = read();
    if (records.isMissingNode()) {
      failAll();
    }
    for (JsonNode record : records) {
      String kind = record.get(0).asText();
      if (kind.equals("status")) {
        report(record.get(1).asText(), record.get(2).asDouble());
      } else if (kind.equals("ask")) {
        write(answer(open.element(), record));
      } else {
        open.element().records.add(record);
        if (!ON_THE_WAY.contains(kind)) {
          open.remove().answered = true;
          unanswered--;
          if (!line.isEmpty()) {
            report("", 0);
          }
        }
      }
    }
  }

  private void report(String at, double seconds) {
    line = at;
    Elsewhere.report(at, seconds);
  }

  private static String answer(Call call, JsonNode question) {
    try {
      return "[" + call.asked.apply(question) + "]";
    } catch (RuntimeException refusal) {
      call.failure = refusal;
      return "[]";
    }
  }

  /**
   * The process has ended. The first open request gets the reason, and the nodes of the others only
   * give up.
   */
  private void failAll() {
    Process process = python.process();
    process.onExit().completeOnTimeout(process, SECONDS_TO_END, TimeUnit.SECONDS).join();
    // Process.destroyForcibly would also close its standard error, which may still be unread.
    process.toHandle().destroyForcibly();
    int code = process.onExit().join().exitValue();
    if (code == OUT_OF_MEMORY) {
      throw new OutOfMemoryError("Python");
    }
    open.removeIf(call -> !call.awaited);
    RuntimeException cause = reported ? null : cause(code);
    reported = true;
    for (Call call : open) {
      call.answered = true;
      call.failure = Objects.requireNonNullElse(cause, new GiveUp("Python had ended"));
      cause = null;
    }
    open.clear();
    held.setLength(0);
    unanswered = 0;
  }

  private RuntimeException cause(int code) {
    if (Thread.currentThread().isInterrupted()) {
      return new CancellationException();
    }
    if (looksLeft < 0) {
      return new Remote.Fault(
          Kind.ENDLESS,
          "never ends" + line + ". If that is no endless loop, raise limits.turn-time",
          "");
    }
    if (SIGNALLED.contains(code)) {
      return new EngineException(
          "Python was ended from outside, perhaps for want of memory.", null);
    }
    String at =
        lastWords.completeOnTimeout(List.of(), SECONDS_TO_END, TimeUnit.SECONDS).join().stream()
            .map(FRAME::matcher)
            .filter(frame -> frame.matches() && isOwnFile.test(frame.group(1)))
            .map(frame -> " at " + FilenameUtils.getName(frame.group(1)) + ":" + frame.group(2))
            .findFirst()
            .orElse("");
    return new Remote.Fault(
        Kind.CALLED_EXIT,
        (open.size() > 1 ? "or another node of that round " : "")
            + "crashed Python"
            + at
            + ", with the exit code "
            + code,
        "");
  }
}
