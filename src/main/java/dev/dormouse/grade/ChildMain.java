package dev.dormouse.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dormouse.ending.Failure;
import dev.dormouse.engine.HeapReserve;
import dev.dormouse.engine.Prints;
import dev.dormouse.engine.Watchdog;
import dev.dormouse.graph.InputException;
import dev.dormouse.report.run.RunPage;
import dev.dormouse.run.Endings;
import dev.dormouse.support.OutputFile;
import dev.dormouse.usercode.Source;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * The JVM of one submission. It reads {@link #ORDER} in its working folder, and leaves its results
 * there. It ends when its standard input closes, so it never outlives the grader.
 */
final class ChildMain implements Examination.Listener {
  static final String ORDER = ".order.json";
  static final String GRADE = ".grade.json";
  static final String REPLAY = "replay.html";

  /** Has the name of the source with the algorithm, once that is known. */
  static final String SOURCE = ".source.txt";

  /** The exit code for a file that could not be written. */
  static final int CANNOT_WRITE = 74;

  /** What is to be examined. */
  record Order(Assignment assignment, List<Source> sources) {}

  private final Assignment assignment;
  private volatile Supplier<String> status = () -> "no run had ended";
  private boolean graded;

  private ChildMain(Assignment assignment) {
    this.assignment = assignment;
  }

  /** Takes no arguments. */
  public static void main(String[] arguments) throws IOException {
    InputStream grader = System.in;
    System.setIn(InputStream.nullInputStream());
    new Thread(() -> endWith(grader), "grader-watcher").start();
    try {
      Order order = new ObjectMapper().readValue(new File(ORDER), Order.class);
      new ChildMain(order.assignment()).examine(order.sources());
    } finally {
      end(0);
    }
  }

  private void examine(List<Source> sources) {
    Allowance allowance = new Allowance(assignment);
    Runnable look =
        () -> {
          new File(ORDER)
              .setLastModified(System.currentTimeMillis()); // A sign of life for the grader.
          allowance.look(() -> status.get()).ifPresent(this::cutShort);
        };
    long pace = Watchdog.PACE.toMillis();
    Future<?> unused =
        Executors.newSingleThreadScheduledExecutor()
            .scheduleWithFixedDelay(look, pace, pace, TimeUnit.MILLISECONDS);
    Prints prints = new Prints(new PrintStream(System.out, true, UTF_8)::println);
    try (prints) {
      Examination examination = new Examination(assignment, this);
      save(examination.grade(sources));
      examination.failingRun().ifPresent(run -> write(REPLAY, page -> RunPage.write(run, page)));
    } catch (RuntimeException | Error e) {
      Failure failure = Endings.of(e);
      cutShort(
          HeapReserve.behind(e) != null
              ? Allowance.outOfMemory(assignment)
              : Grade.failed(failure.kind(), failure.sentence()));
    }
  }

  @Override
  public void source(String name) {
    write(SOURCE, out -> out.write(name));
  }

  @Override
  public void progress(Supplier<String> now) {
    status = now;
  }

  @Override
  public void failed(Grade grade) {
    save(grade);
  }

  private synchronized void save(Grade grade) {
    write(GRADE, out -> out.write(new ObjectMapper().writeValueAsString(grade)));
    graded = true;
  }

  private static void write(String name, OutputFile.Content content) {
    try {
      OutputFile.write(Path.of(name), content);
    } catch (InputException | UncheckedIOException e) {
      System.err.println(e.getMessage());
      end(CANNOT_WRITE);
    }
  }

  /** Ends with a grade, unless the examination has already given one. */
  private synchronized void cutShort(Grade grade) {
    try {
      if (!graded) {
        save(grade);
      }
    } finally {
      end(0);
    }
  }

  private static void endWith(InputStream grader) {
    try {
      grader.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      end(0);
    }
  }

  /** It waits for no thread or shutdown hook of the submission, and leaves no process of it. */
  private static void end(int exitCode) {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(exitCode);
  }
}
