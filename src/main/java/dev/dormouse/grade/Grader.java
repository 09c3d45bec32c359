package dev.dormouse.grade;

import dev.dormouse.engine.EngineException;
import dev.dormouse.experiment.Keys;
import dev.dormouse.grade.Grade.Verdict;
import dev.dormouse.graph.InputException;
import dev.dormouse.problem.OwnProblem;
import dev.dormouse.report.Text;
import dev.dormouse.run.ReplayCommand;
import dev.dormouse.run.WatchedThreads;
import dev.dormouse.study.search.SearchRequest;
import dev.dormouse.support.FileFaults;
import dev.dormouse.support.Hashes;
import dev.dormouse.support.Shell;
import dev.dormouse.usercode.Submission;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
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
   * @param checkerFailed the students on whose output the checker itself failed
   */
  public record Outcome(Text table, int students, int unchanged, List<String> checkerFailed) {}

  private final Assignment assignment;
  private final String assignmentFingerprint;
  private final Gradebook book;
  private final AtomicInteger unchanged = new AtomicInteger();

  private Grader(Assignment assignment, Path out) throws IOException {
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
      BiConsumer<Integer, Integer> progress) {
    List<Path> entries = entries(folder, assignment, out);
    try {
      Grader grader = new Grader(assignment, out);
      AtomicInteger done = new AtomicInteger();
      progress.accept(0, entries.size());
      WatchedThreads.forEach(
          entries,
          jvms,
          entry -> {
            grader.grade(entry);
            progress.accept(done.incrementAndGet(), entries.size());
          });
      List<String> students = entries.stream().map(Grader::student).toList();
      return new Outcome(
          grader.book.finish(students),
          students.size(),
          grader.unchanged.get(),
          students.stream()
              .filter(
                  student -> OwnProblem.isCheckersFailure(grader.book.of(student).grade().reason()))
              .toList());
    } catch (IOException e) {
      throw new InputException("Cannot use the folder " + out + ": " + FileFaults.why(e) + ".", e);
    }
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
    List<Path> checker =
        Keys.CHECKER.files(assignment.asSettings()).stream().map(Path::normalize).toList();
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> entries =
          files
              .filter(
                  entry ->
                      !LITTER.matcher(student(entry)).matches()
                          && !checker.contains(entry.toAbsolutePath().normalize()))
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

  private static String student(Path entry) {
    return entry.getFileName().toString();
  }

  private void grade(Path entry) {
    String content;
    Optional<String> fault;
    try {
      Submission submission = new Submission(entry);
      fault = submission.lack();
      content = fault.orElseGet(submission::fingerprint);
    } catch (InputException e) {
      content = String.valueOf(e.getMessage());
      fault = Optional.of(content);
    }
    String fingerprint = Hashes.ofText(assignmentFingerprint + content);
    try {
      if (book.has(student(entry), fingerprint)) {
        unchanged.incrementAndGet();
      } else if (fault.isPresent()) {
        book.enter(
            new Gradebook.Entry(
                student(entry), fingerprint, Grade.failed(Verdict.NO_ALGORITHM, fault.get())),
            "",
            Optional.empty());
      } else {
        examine(entry, fingerprint);
      }
    } catch (IOException e) {
      throw new EngineException(
          "Cannot grade " + entry + ": " + FileFaults.why(e) + ". The grades so far are kept.", e);
    }
  }

  private void examine(Path entry, String fingerprint) throws IOException {
    try (ChildJvm child = new ChildJvm(assignment, entry)) {
      Grade grade = child.grade();
      Optional<String> replay = child.left(ChildMain.REPLAY);
      String advice =
          (replay.isPresent() ? ChildMain.REPLAY + " shows that run; open it in a browser.\n" : "")
              + child.left(ChildMain.SOURCE).map(this::checkAtHome).orElse("");
      String feedback = advice.isEmpty() ? grade.feedback() : grade.feedback() + "\n" + advice;
      Grade shown =
          new Grade(
              grade.verdict(), forStudent(grade.reason()), grade.figures(), forStudent(feedback));
      book.enter(
          new Gradebook.Entry(student(entry), fingerprint, shown),
          child.output(),
          replay.map(Grader::forStudent));
    }
  }

  private String checkAtHome(String source) {
    String checker =
        Keys.CHECKER.in(assignment.asSettings()).isEmpty()
            ? ""
            : " The commands need the assignment's checker: put the path of your copy after checker=.";
    return "The algorithm that was graded is in "
        + source
        + ". Run the commands in the folder of your submission, with the path of your own launcher for "
        + Shell.USED.launcher()
        + "."
        + checker
        + "\nTo make the same search yourself:\n"
        + ReplayCommand.check(
            assignment.graphs(), Keys.ALGORITHM.set(assignment.asSettings(), source))
        + (assignment.runs() == SearchRequest.USUAL_RUNS ? "" : " --runs " + assignment.runs())
        + (assignment.connected() ? " --connected" : "")
        + "\n";
  }

  /** Takes out of a text what only the child JVM needed: whole paths, and its lifted limit. */
  private static String forStudent(String text) {
    Path here = Path.of("").toAbsolutePath();
    return (here.getParent() == null ? text : text.replace(here + File.separator, ""))
        .replace(" --set " + Keys.TURN_TIME + "=" + Examination.NO_TURN_TIME, "");
  }
}
