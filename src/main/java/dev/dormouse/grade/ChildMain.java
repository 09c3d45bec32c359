package dev.dormouse.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dormouse.engine.ExitCall;
import dev.dormouse.engine.Prints;
import dev.dormouse.engine.Watchdog;
import dev.dormouse.report.run.RunPage;
import dev.dormouse.support.OutputFile;
import dev.dormouse.usercode.Submission;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * The JVM of one submission. It reads {@link #ASSIGNMENT} in its working folder, and leaves its
 * results there. It ends when its standard input closes, so it never outlives the grader.
 */
final class ChildMain implements Examination.Listener {
  static final String ASSIGNMENT = "assignment.json";
  static final String GRADE = "grade.json";
  static final String REPLAY = "replay.html";

  /** Has the name of the source with the algorithm, once that is known. */
  static final String SOURCE = "source.txt";

  private final Assignment assignment;
  private volatile Supplier<String> status = () -> "no run had ended";
  private boolean graded;

  private ChildMain(Assignment assignment) {
    this.assignment = assignment;
  }

  /** Takes the submission's path. */
  public static void main(String[] arguments) throws IOException {
    InputStream grader = System.in;
    System.setIn(InputStream.nullInputStream());
    new Thread(() -> endWith(grader), "grader-watcher").start();
    try {
      new ChildMain(new ObjectMapper().readValue(new File(ASSIGNMENT), Assignment.class))
          .examine(Path.of(arguments[0]));
    } finally {
      end();
    }
  }

  private void examine(Path entry) {
    Allowance allowance = new Allowance(assignment);
    Runnable look = () -> allowance.look(() -> status.get()).ifPresent(this::cutShort);
    long pace = Watchdog.PACE.toMillis();
    Future<?> unused =
        Executors.newSingleThreadScheduledExecutor()
            .scheduleWithFixedDelay(look, pace, pace, TimeUnit.MILLISECONDS);
    Prints prints = new Prints(new PrintStream(System.out, true, UTF_8)::println);
    try (prints) {
      Examination examination = new Examination(assignment, this);
      save(examination.grade(new Submission(entry)));
      examination
          .failingRun()
          .ifPresent(run -> OutputFile.write(Path.of(REPLAY), page -> RunPage.write(run, page)));
    } catch (RuntimeException | Error e) {
      cutShort(Grade.failed(Grade.Verdict.WRONG, "The code " + ExitCall.deed(e) + "."));
    }
  }

  @Override
  public void source(String name) {
    OutputFile.write(Path.of(SOURCE), out -> out.write(name));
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
    OutputFile.write(
        Path.of(GRADE), out -> out.write(new ObjectMapper().writeValueAsString(grade)));
    graded = true;
  }

  /** Ends with a grade, unless the examination has already given one. */
  private synchronized void cutShort(Grade grade) {
    try {
      if (!graded) {
        save(grade);
      }
    } finally {
      end();
    }
  }

  private static void endWith(InputStream grader) {
    try {
      grader.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      end();
    }
  }

  /** It waits for no thread or shutdown hook of the submission, and leaves no process of it. */
  private static void end() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(0);
  }
}
