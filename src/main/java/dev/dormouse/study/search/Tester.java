package dev.dormouse.study.search;

import dev.dormouse.catalog.Description;
import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.EngineException;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.run.Endings;
import dev.dormouse.run.ForcedTie;
import dev.dormouse.run.Run;
import dev.dormouse.run.Runs;
import dev.dormouse.study.Runner;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Runs trials, on all cores, with the same findings as if they had been run one by one. */
final class Tester {
  private static final Failure NOT_REPEATABLE =
      Failure.of(
          Kind.NOT_REPEATABLE,
          "The code is not repeatable: the same run was made twice,"
              + " and gave two different results. Take all randomness from node.random(),"
              + " and let nothing depend on the clock or on identity hash codes.");

  private final Runner runner;
  private final Runs runs;
  private final Description algorithm;

  /** What the second of two runs uses, so that a constant that is drawn at random shows too. */
  private final Description loadedAgain;

  /** The awake rounds after which a run under raised bounds is given up. */
  private long raisedLimit;

  /** No tie is forced in a draw from one of these many numbers. */
  private final Set<BigInteger> passedOver = new HashSet<>();

  Tester(Runner runner, Runs runs, Description algorithm) {
    this.runner = runner;
    this.runs = runs;
    this.algorithm = algorithm;

    loadedAgain =
        algorithm.userCode().map(code -> Description.of(code.loadedAgain())).orElse(algorithm);
  }

  /** Like the next two, it is called only while no trial is running. */
  void passOverTiesLike(ForcedTie tie) {
    passedOver.add(tie.draw().choices());
  }

  void passOverNoTie() {
    passedOver.clear();
  }

  void limitRaisedRuns(long awakeRounds) {
    raisedLimit = awakeRounds;
  }

  /**
   * The findings of some trials in their order, up to and with the first that is the last wanted.
   *
   * @param progress hears of each finding, in no order
   */
  List<Finding> until(Predicate<Finding> isLast, List<Trial> trials, Consumer<Finding> progress) {
    Finding[] findings = new Finding[trials.size()];
    AtomicInteger last = new AtomicInteger(trials.size() - 1);
    runner.forEach(
        IntStream.range(0, trials.size()).boxed().toList(),
        i -> {
          if (i <= last.get()) {
            findings[i] = test(trials.get(i));
            progress.accept(findings[i]);
            if (isLast.test(findings[i])) {
              last.accumulateAndGet(i, Math::min);
            }
          }
        });
    return Arrays.asList(findings).subList(0, last.get() + 1);
  }

  /** The first of some trials whose finding passes a test. */
  Optional<Finding> first(Predicate<Finding> wanted, List<Trial> trials) {
    return until(wanted, trials, finding -> {}).stream().filter(wanted).findFirst();
  }

  /** Runs one trial, unless it forces no tie although it should, or one that is passed over. */
  Finding test(Trial trial) {
    Finding found =
        trial
            .inClass()
            .map(this::play)
            .orElseGet(() -> Finding.planned(trial, trial.input().graph(), Optional.empty()));
    boolean timeIsUsers =
        !Keys.TURN_TIME.in(trial.settings()).equals(Keys.TURN_TIME.in(Settings.defaults()));
    // A checker that takes quadratic time is no fault of the algorithm.
    boolean checkerIsSlow = trial.bounds() == Bounds.LARGE_GRAPH && found.checkerNeverEnded();
    boolean metLimit =
        found.kind() == Kind.STOPPED
            || (found.kind() == Kind.ENDLESS && timeIsUsers)
            || checkerIsSlow;
    return metLimit && trial.bounds().isRaised()
        ? found.as(Failure.of(Kind.NOT_MADE, found.ending().sentence()))
        : found;
  }

  /** A run that stays within the small limit is the same without it, so no command shows it. */
  private Settings limited(Trial trial) {
    long own = Keys.AWAKE_LIMIT.in(trial.settings()).orElse(Long.MAX_VALUE);
    return trial.bounds().isRaised() && trial.bounds() != Bounds.LARGE_GRAPH
        ? Keys.AWAKE_LIMIT.set(trial.settings(), Long.toString(Math.min(own, raisedLimit)))
        : trial.settings();
  }

  private Finding play(Trial trial) {
    LoadedGraph input = trial.input();
    Finding planned = Finding.planned(trial, input.graph(), Optional.empty());
    try {
      Run run = runs.of(input, limited(trial), algorithm);
      planned = Finding.planned(trial, input.graph(), Optional.of(run));
      if (Keys.TIE.in(trial.settings()).isPresent()
          && run.tie().filter(tie -> !passedOver.contains(tie.draw().choices())).isEmpty()) {
        return planned;
      }
      Result result = runner.run(run);
      return trial.twice() && !sameAgain(result, input)
          ? planned.after(result).as(NOT_REPEATABLE)
          : planned.after(result);
    } catch (InputException | EngineException e) {
      Failure failure = Endings.of(e);
      if (failure.kind().party() == Kind.Party.MACHINE || failure.kind() == Kind.UNUSABLE) {
        throw e;
      }
      return planned.as(failure);
    }
  }

  /** Whether two neighbours tied by chance in a failed run, as they were made to in another. */
  boolean hadTieLike(Finding fault, ForcedTie forced) {
    return fault.isWrongRun()
        && fault.tie().isEmpty()
        && runs.of(fault.trial().input(), fault.trial().settings(), algorithm).hasTieLike(forced);
  }

  private boolean sameAgain(Result first, LoadedGraph input) {
    Result second = runner.run(runs.of(input, first.settings(), loadedAgain));
    return second.digest().equals(first.digest());
  }
}
