package dev.dormouse.run;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.catalog.Description;
import dev.dormouse.check.Checker;
import dev.dormouse.engine.Job;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Radio;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.model.Algorithm;
import dev.dormouse.usercode.CodeFinder;
import dev.dormouse.usercode.JavaAlgorithm;
import dev.dormouse.usercode.UserAlgorithm;
import dev.dormouse.usercode.UserChecker;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Prepares many runs. Each algorithm, checker and radio profile is looked up only once for all. */
public final class Runs {
  /** A user's code is found by its name and the class path. */
  private record Code(Optional<String> name, Optional<String> classpath) {}

  private final Map<String, Radio> radios = new ConcurrentHashMap<>();
  private final Map<Code, Description> algorithms = new ConcurrentHashMap<>();
  private final Map<Code, Optional<UserChecker>> checkers = new ConcurrentHashMap<>();
  private final Optional<Description> ownAlgorithm;
  private final Optional<Checker<?>> ownChecker;
  private final Function<Settings, Duration> turnTime;

  /** For runs of what their settings name. */
  public Runs() {
    this(Optional.empty(), Optional.empty());
  }

  /** For runs in which the algorithm or the checker may be an object in this JVM. */
  public Runs(Optional<Algorithm<?>> algorithm, Optional<Checker<?>> checker) {
    ownAlgorithm = algorithm.map(JavaAlgorithm::new).map(Description::of);
    ownChecker = checker;
    turnTime = Keys.TURN_TIME::in;
  }

  /**
   * For runs of an algorithm that the caller has loaded, with its own rule for {@code
   * limits.turn-time}.
   */
  public Runs(UserAlgorithm algorithm, Function<Settings, Duration> turnTime) {
    this.turnTime = turnTime;
    ownAlgorithm = Optional.of(Description.of(algorithm));
    ownChecker = Optional.empty();
  }

  /** A run that is ready to start. All bad input is refused here. */
  public Run of(LoadedGraph input, Settings settings) {
    if (ownAlgorithm.isPresent() && settings.onWorkers()) {
      throw new InputException(
          "An object cannot go to workers. Name the algorithm's class instead.");
    }
    return of(input, settings, algorithm(settings));
  }

  /** The same with a description of the algorithm that the caller has. */
  public Run of(LoadedGraph input, Settings settings, Description algorithm) {
    return new Run(input, settings, algorithm, this);
  }

  Radio radio(Settings settings) {
    return radios.computeIfAbsent(Keys.RADIO.in(settings), Radio::load);
  }

  Duration turnTime(Settings settings) {
    return turnTime.apply(settings);
  }

  /** The algorithm of the runs with some settings. */
  public Description algorithm(Settings settings) {
    Code named = new Code(Optional.of(Keys.ALGORITHM.in(settings)), Keys.CLASSPATH.in(settings));
    return ownAlgorithm.orElseGet(
        () -> algorithms.computeIfAbsent(named, code -> Catalog.find(settings)));
  }

  Optional<Checker<?>> checker(Settings settings, Job job) {
    Code named = new Code(Keys.CHECKER.in(settings), Keys.CLASSPATH.in(settings));
    return ownChecker.or(
        () ->
            checkers
                .computeIfAbsent(named, code -> CodeFinder.checker(settings))
                .map(code -> code.build(job.algorithm(), job.network())));
  }
}
