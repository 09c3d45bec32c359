package dev.dormouse.run;

import static java.util.stream.Collectors.joining;

import dev.dormouse.catalog.Description;
import dev.dormouse.catalog.Setup;
import dev.dormouse.check.CheckReport;
import dev.dormouse.check.Checker;
import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Violation;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.problem.FinishedRun;
import dev.dormouse.problem.GaveUp;
import dev.dormouse.problem.OwnProblem;
import dev.dormouse.problem.Problem;
import dev.dormouse.problem.Problems;
import dev.dormouse.problem.Witness;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;

/** Decides whether a run is right, and by whose checks. */
final class Judge {
  private static final int VERTICES_NAMED = 10;

  private final Description description;
  private final Setup setup;
  private final Settings settings;
  private final Job job;
  private final Optional<Problem> asked;
  private final Optional<OwnProblem<?>> checker;
  private final Optional<Supplier<List<String>>> state;

  /** Made before a run, since it notes the state that the nodes share. */
  Judge(Description description, Setup setup, Job job, Optional<Checker<?>> given) {
    this.description = description;
    this.setup = setup;
    this.job = job;
    settings = setup.settings();
    asked = Keys.PROBLEM.in(settings).map(Problems::named);
    checker =
        given.map(
            found ->
                new OwnProblem<>(Keys.CHECKER.in(settings).orElse("the given checker"), found));
    state = description.userCode().map(code -> code.watchState(job.algorithm()));
  }

  CheckReport check(Graph graph, Execution execution) {
    CheckReport report =
        cutShort(graph, execution)
            .map(new CheckReport()::fail)
            .orElseGet(
                () ->
                    checkFinished(
                        new FinishedRun(
                            graph,
                            graph::nodeId,
                            execution,
                            job.environment().isFaulty(),
                            setup.componentBound(),
                            Keys.COLOURS.in(settings))));
    report.warn(description.warnings());
    state.ifPresent(changes -> report.warn(changes.get()));
    if (Keys.STRICT.in(settings)) {
      applyStrict(report, execution);
    }
    return report;
  }

  private static void applyStrict(CheckReport report, Execution execution) {
    if (!report.warnings().isEmpty()) {
      String why = "Under --strict a warning fails the run: " + report.warnings().get(0);
      Failure failure =
          report
              .failure()
              // A run that never ends is most likely explained by the warning.
              .map(
                  first ->
                      first.saying(
                          first.kind() == Kind.STOPPED
                              ? why + " " + first.sentence()
                              : first.sentence() + " " + why))
              .orElse(Failure.of(Kind.FAILED_STRICT, why));
      report.failWithoutFaults(execution.faultsStruck() ? failure.as(Kind.FAILED_STRICT) : failure);
    } else if (!report.outputChecked() && report.failure().isEmpty()) {
      report.fail(
          Failure.of(
              Kind.FAILED_STRICT,
              "Under --strict an output must be checked, and nothing checked this one. "
                  + (execution.lacksOutputs()
                      ? "A checker needs every vertex's output."
                      : "Give --problem or --checker.")));
    }
  }

  private Optional<Failure> cutShort(Graph graph, Execution execution) {
    if (execution.violation().isPresent()) {
      Violation broken = execution.violation().get();
      String sentence =
          "Vertex %s broke a rule in round %s: %s"
              .formatted(graph.id(broken.vertex()), broken.round(), broken.rule());
      return Optional.of(
          Failure.of(
              broken.kind(), Strings.CS.appendIfMissing(sentence, ".", "?"), broken.vertex()));
    }
    int[] running = execution.unfinished();
    if (running.length == 0) {
      return Optional.empty();
    }
    String names =
        IntStream.of(running).limit(VERTICES_NAMED).mapToObj(graph::id).collect(joining(", "));
    boolean awake =
        execution.tallies().get(running[0]).get(Counter.AWAKE_ROUNDS) == job.awakeLimit();
    String sentence =
        "The round limit (%s) stopped %s still running: %s%s.%s"
            .formatted(
                awake
                    ? "limits.awake-rounds=" + job.awakeLimit()
                    : "limits.rounds=" + job.roundLimit(),
                running.length == 1 ? "1 vertex that was" : running.length + " vertices that were",
                names,
                running.length > VERTICES_NAMED ? " and more" : "",
                awake && Keys.AWAKE_LIMIT.in(settings).isEmpty()
                    ? " The algorithm may never end. This is an automatic limit against that,"
                        + " and no rule of the model. If yours needs more awake rounds,"
                        + " lift it with --set limits.awake-rounds=none."
                    : "");
    return Optional.of(Failure.of(Kind.STOPPED, sentence, running[0]));
  }

  private CheckReport checkFinished(FinishedRun run) {
    CheckReport report =
        asked.isPresent() || checker.isPresent() ? checkAsAsked(run) : checkAsDeclared(run);
    Execution execution = run.execution();
    execution.marks().forEach(report::mark);
    report.damage("crashed", execution.having(Counter.CRASHED_IN).count());
    GaveUp.withoutOutput(run, report);
    job.algorithm()
        .awakeBound()
        .ifPresent(
            bound ->
                report.checkCost("awake bound", () -> overBound(run.graph(), execution, bound)));
    return report;
  }

  /**
   * A bundled algorithm keeps its further checks, if they are of the problem that was asked for.
   */
  private CheckReport checkAsAsked(FinishedRun run) {
    CheckReport report =
        asked
            .map(
                problem ->
                    description
                        .problem()
                        .apply(setup)
                        .filter(own -> own.label().equals(problem.label()))
                        .orElse(problem))
            .map(problem -> Problems.check(problem, run))
            .orElseGet(CheckReport::new);
    checker.ifPresent(given -> given.addTo(report, run));
    return report.checkedBy(
        Stream.<Problem>concat(asked.stream(), checker.stream())
            .map(Problem::label)
            .collect(joining(" and ")));
  }

  private CheckReport checkAsDeclared(FinishedRun run) {
    Algorithm<?> algorithm = job.algorithm();
    Optional<Problem> declared =
        description
            .problem()
            .apply(setup)
            .or(
                () ->
                    algorithm instanceof Checker<?> own
                        ? Optional.of(new OwnProblem<>(OwnProblem.ITS_OWN, own))
                        : Jobs.ask(algorithm, "problem", Algorithm::problem)
                            .map(Judge::ownProblem));
    CheckReport report =
        declared
            .or(() -> Problems.guess(algorithm, run))
            .map(problem -> Problems.check(problem, run).checkedBy(problem.label()))
            .orElseGet(CheckReport::new);
    if (declared.isEmpty() && !run.execution().faultsStruck()) {
      report
          .failure()
          .ifPresent(
              why ->
                  report.fail(
                      why.saying(
                          why.sentence()
                              + " No problem was named, so the outputs were checked as an MIS."
                              + " If they are something else, give --problem or --checker.")));
    }
    return report;
  }

  private static Problem ownProblem(String name) {
    try {
      return Problems.named(name);
    } catch (InputException e) {
      throw new InputException(
          Kind.UNUSABLE, "The algorithm declares an unknown problem. " + e.getMessage(), e);
    }
  }

  private static Optional<Failure> overBound(Graph graph, Execution execution, long bound) {
    return IntStream.range(0, graph.vertices())
        .filter(vertex -> execution.tallies().get(vertex).get(Counter.AWAKE_ROUNDS) > bound)
        .mapToObj(
            vertex ->
                Witness.at(
                        graph,
                        "Vertex %s was awake for more than the bound of " + bound + " rounds.",
                        vertex)
                    .as(Kind.BROKE_A_RULE))
        .findFirst();
  }
}
