package dev.dormouse.grade;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.ExitCall;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.grade.Grade.Verdict;
import dev.dormouse.graph.InputException;
import dev.dormouse.report.Text;
import dev.dormouse.report.study.SearchReport;
import dev.dormouse.run.Run;
import dev.dormouse.run.Runs;
import dev.dormouse.study.Measure;
import dev.dormouse.study.Metric;
import dev.dormouse.study.RunStatus;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Seeds;
import dev.dormouse.study.search.Finding;
import dev.dormouse.study.search.Search;
import dev.dormouse.study.search.SearchRequest;
import dev.dormouse.study.search.SearchResult;
import dev.dormouse.usercode.Submission;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Compiles one submission, searches it for a fault, and measures it. It runs in the child JVM. */
final class Examination implements Search.Listener {
  /** The JVM's allowance of processor time takes the place of {@code limits.turn-time}. */
  static final String NO_TURN_TIME = "365d";

  private static final String CUT_SHORT =
      "The search was cut short while it looked for a smaller graph, so there is no replay.";

  private final Assignment assignment;
  private final BundledUse bundled;
  private final Listener listener;
  private Optional<Supplier<Run>> failingRun = Optional.empty();

  /** Hears what is known so far, which stands if the examination is cut short. */
  interface Listener {
    /** Which of the sources has the algorithm. */
    void source(String name);

    /** How far it is. */
    void progress(Supplier<String> status);

    /** The submission has failed, though a smaller case may still be found. */
    void failed(Grade grade);
  }

  Examination(Assignment assignment, Listener listener) {
    this.assignment = assignment;
    this.listener = listener;
    bundled = new BundledUse(assignment.allowed());
  }

  Grade grade(Submission submission) {
    Settings settings = Keys.TURN_TIME.set(assignment.asSettings(), NO_TURN_TIME);
    Submission.Algorithms found;
    try {
      found = submission.compile(Keys.CLASSPATH.files(settings), bundled::askFor);
    } catch (InputException e) {
      return Grade.failed(Verdict.DOES_NOT_COMPILE, String.valueOf(e.getMessage()));
    }
    if (found.main().isEmpty()) {
      return Grade.failed(
          Verdict.NO_ALGORITHM,
          found.all().isEmpty()
              ? "No class implements dev.dormouse.model.Algorithm."
              : "Several classes implement Algorithm, and it is not clear which is the solution: "
                  + String.join(", ", found.all())
                  + ".");
    }
    listener.source(found.file());
    bundled.lookAt(found.main().get());
    return bundled
        .grade()
        .orElseGet(
            () -> {
              Grade grade =
                  test(new Runs(found.main().get()), Keys.ALGORITHM.set(settings, found.file()));
              return bundled.grade().orElse(grade);
            });
  }

  private Grade test(Runs runs, Settings settings) {

    try {
      SearchResult search =
          Search.run(
              new SearchRequest(
                  settings, assignment.graphs(), assignment.runs(), assignment.connected()),
              runs,
              this,
              notice -> {});
      failingRun =
          search
              .counterexample()
              .filter(Finding::hasRun)
              .map(Finding::trial)
              .map(trial -> () -> runs.of(trial.input(), trial.settings()));
      return search
          .counterexample()
          .map(fault -> wrong(fault, new Text()))
          .orElseGet(() -> measure(search, runs, settings));
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError | ExitCall e) {
      boolean explained = e instanceof InputException || e instanceof EngineException;
      return faulty(
          explained ? String.valueOf(e.getMessage()) : "The code " + ExitCall.deed(e) + ".");
    }
  }

  private static Grade faulty(String failure) {
    return Grade.failed(
        ExitCall.isToldBy(failure) ? Verdict.ENDED_THE_JVM : Verdict.WRONG, failure);
  }

  @Override
  public void progress(Supplier<String> status) {
    listener.progress(status);
  }

  @Override
  public void found(Finding fault) {
    listener.failed(bundled.grade().orElse(wrong(fault, new Text().row("note", CUT_SHORT))));
  }

  private static Grade wrong(Finding fault, Text notes) {
    Grade grade = faulty(SearchReport.failure(fault));
    return new Grade(
        grade.verdict(),
        grade.reason(),
        Map.of(),
        new Text()
            .row("verdict", grade.verdict().toString())
            .rowsOf(SearchReport.counterexample(fault))
            .rowsOf(notes)
            .toString());
  }

  private Grade measure(SearchResult search, Runs runs, Settings settings) {
    progress(() -> "measuring");
    List<Map<Measure, Number>> figures = new ArrayList<>();
    for (String graph : assignment.graphs()) {
      Seeds.forEach(
          graph,
          settings,
          assignment.seeds(),
          (seeded, input) -> {
            Result result = runs.of(input, seeded).alone(Progress.NONE);
            if (RunStatus.of(result) == RunStatus.FAILED) {
              throw new InputException(
                  "On "
                      + graph
                      + " with seed "
                      + seeded.seed()
                      + ": "
                      + result.failure().orElseThrow());
            }
            figures.add(Metric.of(result));
          });
    }
    Map<String, Double> medians = new LinkedHashMap<>();
    Text feedback = new Text().row("verdict", Verdict.PASSED.toString());
    for (Metric metric : Grade.FIGURES) {
      double median =
          Sample.Spread.of(
                  figures.stream()
                      .mapToDouble(run -> requireNonNull(run.get(metric)).doubleValue()))
              .orElseThrow()
              .median();
      medians.put(metric.column(), median);
      feedback.row(metric.label(), Text.figure(median));
    }
    feedback.row(
        "figures",
        "medians of "
            + Text.counted(figures.size(), "run", "runs")
            + " on "
            + String.join(" and ", assignment.graphs()));
    return new Grade(
        Verdict.PASSED,
        "",
        medians,
        feedback + "\nThe search for a failure:\n" + SearchReport.text(search));
  }

  /** The smallest run that failed, if there is one to replay. */
  Optional<Run> failingRun() {
    return bundled.grade().isPresent() ? Optional.empty() : failingRun.map(Supplier::get);
  }
}
