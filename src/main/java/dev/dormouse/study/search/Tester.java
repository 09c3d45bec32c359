package dev.dormouse.study.search;

import dev.dormouse.catalog.Description;
import dev.dormouse.engine.EngineException;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.run.ForcedTie;
import dev.dormouse.run.Run;
import dev.dormouse.run.Runs;
import dev.dormouse.study.RunStatus;
import dev.dormouse.study.Runner;
import dev.dormouse.study.search.Finding.Kind;
import dev.dormouse.usercode.CodeFault;
import dev.dormouse.usercode.Unusable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Runs trials, on all cores, with the same findings as if they had been run one by one. */
final class Tester {
  private final Runner runner;
  private final Runs runs;
  private final Description algorithm;

  /** What the second of two runs uses, so that a constant that is drawn at random shows too. */
  private final Description loadedAgain;

  private final boolean connectedOnly;

  Tester(Runner runner, Runs runs, Description algorithm, boolean connectedOnly) {
    this.runner = runner;
    this.runs = runs;
    this.algorithm = algorithm;
    this.connectedOnly = connectedOnly;
    loadedAgain =
        algorithm.userCode().map(code -> Description.of(code.loadedAgain())).orElse(algorithm);
  }

  /**
   * The findings of some trials in their order, up to and with the first that failed.
   *
   * @param progress hears of each finding, in no order
   */
  List<Finding> untilFailure(List<Trial> trials, Consumer<Finding> progress) {
    Finding[] findings = new Finding[trials.size()];
    AtomicInteger last = new AtomicInteger(trials.size() - 1);
    runner.forEach(
        IntStream.range(0, trials.size()).boxed().toList(),
        i -> {
          if (i <= last.get()) {
            findings[i] = test(trials.get(i));
            progress.accept(findings[i]);
            if (findings[i].failed()) {
              last.accumulateAndGet(i, Math::min);
            }
          }
        });
    return Arrays.asList(findings).subList(0, last.get() + 1);
  }

  /** The first of some trials that fails. */
  Optional<Finding> firstFailure(List<Trial> trials) {
    return untilFailure(trials, finding -> {}).stream().filter(Finding::failed).findFirst();
  }

  /** Runs one trial. */
  Finding test(Trial trial) {
    return test(trial, tie -> true);
  }

  /** The same, unless it forces no tie although it should, or one that is not wanted. */
  Finding test(Trial trial, Predicate<ForcedTie> wanted) {
    LoadedGraph input = trial.input();
    Finding planned = Finding.without(trial, input.graph(), Kind.LEFT_OUT, "");
    if (connectedOnly && !Graphs.isConnected(input.graph())) {
      return planned;
    }
    try {
      Run run = runs.of(input, trial.settings(), algorithm);
      planned =
          new Finding(
              trial,
              Kind.LEFT_OUT,
              "",
              planned.vertices(),
              planned.edges(),
              0,
              run.tie(),
              run.network().sizeBound(),
              run.warnings());
      if (Keys.TIE.in(trial.settings()).isPresent() && run.tie().filter(wanted).isEmpty()) {
        return planned;
      }
      Result result = runner.run(run);
      Finding finding =
          new Finding(
              trial,
              kindOf(result),
              result.failure().orElse(""),
              planned.vertices(),
              planned.edges(),
              result.maxAwake(),
              run.tie(),
              planned.sizeBound(),
              result.warnings());
      return trial.twice() && !sameAgain(result, input)
          ? finding.as(
              Kind.NOT_REPEATABLE,
              "The code is not repeatable: the same run was made twice, and gave two different results. Take all randomness from node.random(), and let nothing depend on the clock or on identity hash codes.")
          : finding;
    } catch (InputException | EngineException e) {
      return planned.as(kindOf(e), String.valueOf(e.getMessage()));
    }
  }

  private boolean sameAgain(Result first, LoadedGraph input) {
    Result second = runner.run(runs.of(input, first.settings(), loadedAgain));
    return second.digest().equals(first.digest());
  }

  private static Kind kindOf(Result result) {
    return switch (RunStatus.of(result)) {
      case VERIFIED -> Kind.VERIFIED;
      case NOT_CHECKED -> Kind.NOT_CHECKED;
      case DAMAGED -> Kind.DAMAGED;
      case FAILED -> Kind.WRONG;
    };
  }

  /** Throws the error on, if it says nothing of the algorithm. */
  private static Kind kindOf(RuntimeException error) {
    Throwable cause = error.getCause();
    if (cause instanceof CodeFault fault) {
      return fault.isEndless() ? Kind.ENDLESS : Kind.NO_RUN;
    } else if (cause instanceof Unusable && cause.getCause() != null) {
      return Kind.NO_RUN;
    } else if (error instanceof InputException && !(cause instanceof OutOfMemoryError)) {
      return Kind.REFUSED;
    }
    throw error;
  }
}
