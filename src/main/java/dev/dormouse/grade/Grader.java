package dev.dormouse.grade;

import static java.util.stream.Collectors.toMap;

import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Keys;
import dev.dormouse.grade.Grade.Verdict;
import dev.dormouse.graph.InputException;
import dev.dormouse.report.Text;
import dev.dormouse.run.ReplayCommand;
import dev.dormouse.run.WatchedThreads;
import dev.dormouse.support.FileFaults;
import dev.dormouse.support.FolderLock;
import dev.dormouse.support.Hashes;
import dev.dormouse.support.Shell;
import dev.dormouse.usercode.Source;
import dev.dormouse.usercode.Submission;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Grades each entry of a folder, unless it has a grade already. Internal. */
public final class Grader {
  /** What an operating system or an archiver leaves in a folder. */
  private static final Pattern LITTER =
      Pattern.compile("(?i)\\..*|__MACOSX|thumbs\\.db|desktop\\.ini");

  /**
   * A graded class.
   *
   * @param table a row for each student
   * @param unchanged how many of them kept the grade that they had
   * @param grades by student
   */
  public record Outcome(Text table, Map<String, Grade> grades, int unchanged) {}

  private final Assignment assignment;
  private final String assignmentFingerprint;
  private final Gradebook book;
  private final AtomicInteger unchanged = new AtomicInteger();

  private Grader(Assignment assignment, Path out) {
    this.assignment = assignment;
    assignmentFingerprint = assignment.fingerprint();
    book = new Gradebook(out);
  }

  /**
   * Grades a class.
   *
   * @param jvms how many submissions are examined at a time
   * @param progress hears how many entries are done, and of how many
   */
  public static Outcome grade(
      Path folder,
      Assignment assignment,
      Path out,
      int jvms,
      BiConsumer<Integer, Integer> progress,
      Consumer<String> notices) {
    List<Path> entries = entries(folder, assignment, out);
    try {
      FolderLock lock = Gradebook.lock(out, notices);
      try (lock) {
        return new Grader(assignment, out).gradeAll(entries, jvms, progress);
      }
    } catch (IOException e) {
      throw new InputException("Cannot use the folder " + out + ": " + FileFaults.why(e) + ".", e);
    }
  }

  private Outcome gradeAll(List<Path> entries, int jvms, BiConsumer<Integer, Integer> progress) {
    AtomicInteger done = new AtomicInteger();
    progress.accept(0, entries.size());
    WatchedThreads.forEach(
        entries,
        jvms,
        entry -> {
          grade(entry);
          progress.accept(done.incrementAndGet(), entries.size());
        });
    List<String> students = entries.stream().map(Grader::student).toList();
    return new Outcome(
        book.finish(students),
        new TreeMap<>(
            students.stream()
                .collect(toMap(student -> student, student -> book.of(student).grade()))),
        unchanged.get());
  }

  private static List<Path> entries(Path folder, Assignment assignment, Path out) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          folder + " is no folder. Give the folder that has an entry for each student.");
    } else if (out.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize())) {
      throw new InputException(
          "--out lies in "
              + folder
              + ", where it would be taken for a student. Give a folder outside it.");
    }
    List<Path> teachers = assignment.files().values().stream().map(Path::of).toList();
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> entries =
          files
              .filter(
                  entry ->
                      !LITTER.matcher(student(entry)).matches()
                          && !teachers.contains(entry.toAbsolutePath().normalize()))
              .sorted()
              .toList();
      for (Path entry : entries) {
        if (Set.of(Gradebook.TABLE, Gradebook.RECORD).contains(student(entry))) {
          throw new InputException(
              entry + " has the name of a file that grading writes. Move it out of the folder.");
        }
      }
      if (entries.isEmpty()) {
        throw new InputException("The folder " + folder + " is empty.");
      }
      return entries;
    } catch (IOException e) {
      throw new InputException("Cannot list " + folder + ": " + FileFaults.why(e) + ".", e);
    }
  }

  /**
   * The JDK reads all bytes that are not UTF-8 alike, so a name with such bytes is spelt as in a
   * URL.
   */
  private static String student(Path entry) {
    String name = entry.getFileName().toString();
    return name.contains("\uFFFD") ? new File(entry.toUri().getRawPath()).getName() : name;
  }

  private void grade(Path entry) {
    List<Source> sources = List.of();
    Optional<String> fault;
    try {
      Submission submission = new Submission(entry);
      sources = submission.sources();
      fault = submission.lack();
    } catch (InputException e) {
      fault = Optional.of(String.valueOf(e.getMessage()));
    }
    String student = student(entry);
    String fingerprint = Hashes.ofText(assignmentFingerprint + sources + fault);
    if (book.has(student, fingerprint)) {
      unchanged.incrementAndGet();
    } else {
      book.enter(
          student,
          fingerprint,
          fault.isPresent()
              ? new Gradebook.Work(Grade.unusable(Verdict.NO_ALGORITHM, fault.get()))
              : examine(sources));
    }
  }

  private Gradebook.Work examine(List<Source> sources) {
    try (ChildJvm child = new ChildJvm(assignment, sources)) {
      Grade grade = child.grade();
      Optional<String> replay = child.left(ChildMain.REPLAY);
      String advice =
          (replay.isPresent() ? ChildMain.REPLAY + " shows that run; open it in a browser.\n" : "")
              + child.left(ChildMain.SOURCE).map(this::checkAtHome).orElse("");
      return new Gradebook.Work(grade, advice, child.output(), replay);
    } catch (IOException e) {
      return new Gradebook.Work(
          Grade.failed(
              Kind.MACHINE_FAILED, "It could not be examined: " + FileFaults.why(e) + "."));
    }
  }

  private String checkAtHome(String source) {
    String needed =
        assignment.files().isEmpty()
            ? ""
            : " The commands need the assignment's "
                + (Keys.CHECKER.in(assignment.asSettings()).isPresent()
                    ? "checker and its other "
                    : "")
                + "files in that folder: "
                + String.join(", ", assignment.files().keySet())
                + ".";
    return "The algorithm that was graded is in "
        + source
        + ". Run the commands in the folder of your submission, with the path of your own launcher for "
        + Shell.USED.launcher()
        + "."
        + needed
        + "\nTo make the same search yourself:\n"
        + ReplayCommand.check(
            assignment.graphs(),
            Keys.PYTHON.set(Keys.ALGORITHM.set(assignment.asSettings(), source), "auto"))
        + "\n";
  }
}
