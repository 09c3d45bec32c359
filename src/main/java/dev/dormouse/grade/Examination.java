package dev.dormouse.grade;

import static java.util.Objects.requireNonNull;

import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Measure;
import dev.dormouse.experiment.Metric;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.grade.Grade.Verdict;
import dev.dormouse.graph.InputException;
import dev.dormouse.report.Text;
import dev.dormouse.report.study.SearchReport;
import dev.dormouse.run.Run;
import dev.dormouse.run.Runs;
import dev.dormouse.study.Sample;
import dev.dormouse.study.search.Finding;
import dev.dormouse.study.search.Search;
import dev.dormouse.study.search.SearchRequest;
import dev.dormouse.study.search.SearchResult;
import dev.dormouse.usercode.Source;
import dev.dormouse.usercode.Submission;
import dev.dormouse.usercode.UserAlgorithm;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Compiles one submission, searches it for a fault, and measures it. It runs in the child JVM. */
final class Examination implements Search.Listener {
  private static final String CUT_SHORT =
      "The search was cut short while it looked for a smaller graph, so there is no replay.";

  private final Assignment assignment;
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
  }

  Grade grade(List<Source> sources) {
    Settings settings = assignment.asSettings();
    Submission.Algorithms found;
    try {
      found = Submission.compile(sources, settings);
    } catch (InputException e) {
      String why = String.valueOf(e.getMessage());
      return e.kind() == Kind.UNUSABLE
          ? Grade.unusable(Verdict.DOES_NOT_COMPILE, why)
          : Grade.failed(e.kind(), why);
    }
    if (found.main().isEmpty()) {
      return Grade.unusable(
          Verdict.NO_ALGORITHM,
          found.all().isEmpty()
              ? "No class implements dev.dormouse.model.Algorithm, and no function has @dormouse.algorithm."
              : "It has several algorithms, and it is not clear which is the solution: "
                  + String.join(", ", found.all())
                  + ".");
    }
    listener.source(found.file());
    UserAlgorithm code = found.main().get();
    return BundledUse.in(code, Keys.ALLOW.in(settings).orElse(List.of()))
        .orElseGet(
            () ->
                test(
                    new Runs(code, Examination::turnTime),
                    Keys.ALGORITHM.set(settings, found.file())));
  }

  /**
   * The JVM's allowance takes the place of {@code limits.turn-time}. But a loop on a tie that is
   * allowed must not use it up, and ties are forced only on tiny graphs.
   */
  private static Duration turnTime(Settings settings) {
    return Keys.TIE.in(settings).isPresent() ? Duration.ofSeconds(3) : Duration.ofDays(365);
  }

  private Grade test(Runs runs, Settings settings) {
    SearchRequest request = new SearchRequest(settings, assignment.graphs()).onItsChannel(runs);
    SearchResult search = Search.run(request, runs, this, notice -> {});
    failingRun =
        search
            .counterexample()
            .filter(fault -> fault.hasRun() && fault.kind() != Kind.NOT_ALLOWED)
            .map(Finding::trial)
            .map(trial -> () -> runs.of(trial.input(), trial.settings()));
    return search
        .counterexample()
        .filter(fault -> fault.kind() != Kind.OVER_BUDGET)
        .map(fault -> wrong(fault, new Text()))
        .orElseGet(() -> measure(search, runs, request.settings()));
  }

  @Override
  public void progress(Supplier<String> status) {
    listener.progress(status);
  }

  @Override
  public void found(Finding fault) {
    listener.failed(wrong(fault, new Text().row("note", CUT_SHORT)));
  }

  private static Grade wrong(Finding fault, Text notes) {
    return Grade.failed(
        fault.kind(),
        SearchReport.failure(fault),
        SearchReport.counterexample(fault).rowsOf(notes));
  }

  private Grade measure(SearchResult search, Runs runs, Settings settings) {
    progress(() -> "measuring");
    List<Map<Measure, Number>> figures = new ArrayList<>();
    Set<String> broken = new LinkedHashSet<>(search.brokenClaims());
    Optional<String> breach = search.counterexample().map(SearchReport::failure);
    for (Assignment.Measured run : assignment.measured()) {
      Settings seeded = Keys.SEED.set(settings, Long.toString(run.seed()));
      Result result = runs.of(seeded.load(run.graph()), seeded).alone(Progress.NONE);
      Kind ending = result.ending().kind();
      String reason =
          "On %s with seed %s: %s".formatted(run.graph(), run.seed(), result.ending().sentence());
      if (ending == Kind.OVER_BUDGET) {
        broken.addAll(result.brokenClaims());
        breach = breach.or(() -> Optional.of(reason));
      } else if (ending.isFault()) {
        return Grade.failed(ending, reason);
      }
      figures.add(Metric.of(result));
    }
    Verdict verdict = breach.isEmpty() ? Verdict.PASSED : Verdict.OVER_BUDGET;
    Kind ending = breach.isEmpty() ? search.ending() : Kind.OVER_BUDGET;
    Map<String, Double> medians = new LinkedHashMap<>();
    Text feedback = new Text().row("verdict", SearchReport.verdict(verdict.toString(), ending));
    breach.ifPresent(reason -> feedback.row("reason", reason));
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
        verdict,
        ending,
        breach.orElse(""),
        List.copyOf(broken),
        medians,
        feedback + "\nThe search for a failure:\n" + SearchReport.text(search));
  }

  /** The smallest run that failed, if there is one to replay. */
  Optional<Run> failingRun() {
    return failingRun.map(Supplier::get);
  }
}
