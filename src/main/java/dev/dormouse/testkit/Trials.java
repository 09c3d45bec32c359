package dev.dormouse.testkit;

import dev.dormouse.check.Checker;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.sequential.SequentialEngine;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.model.Algorithm;
import dev.dormouse.run.Runs;
import dev.dormouse.study.Seeds;
import java.util.List;
import java.util.Optional;

/** Tests on whole graphs, in one line. */
public final class Trials {
  private static final int SEEDS = 5;
  static final String NOT_CHECKED =
      "Nothing checks the output; name a problem, or implement Checker.";

  private Trials() {}

  /**
   * Runs an algorithm on each graph under five seeds and both orders of the ports, and throws
   * {@link AssertionError} at the first run that breaks a rule, fails its check, or has no check to
   * pass.
   *
   * @param graphs files or generators, such as {@code gnp:n=100,degree=5}
   */
  public static <T> void verify(Algorithm<T> algorithm, String... graphs) {
    verify(Settings.defaults(), Optional.empty(), algorithm, graphs);
  }

  /**
   * The same under the checks of {@code mis}, {@code matching}, {@code colouring} or {@code
   * leader}, whatever the algorithm says of itself.
   */
  public static <T> void verify(String problem, Algorithm<T> algorithm, String... graphs) {
    verify(Keys.PROBLEM.set(Settings.defaults(), problem), Optional.empty(), algorithm, graphs);
  }

  /** The same under a checker, in place of any that the algorithm brings. */
  public static <T> void verify(Checker<T> checker, Algorithm<T> algorithm, String... graphs) {
    verify(Settings.defaults(), Optional.of(checker), algorithm, graphs);
  }

  /**
   * Makes the search of {@code dormouse check}, with its 20,000 runs, and throws {@link
   * AssertionError} with the smallest failing case that it finds. It also throws if nothing checks
   * the output.
   *
   * @param graphs files or generators to try as well
   */
  public static <T> void check(Algorithm<T> algorithm, String... graphs) {
    new Theorem().check(algorithm, graphs);
  }

  /**
   * The same under the checks of {@code mis}, {@code matching}, {@code colouring} or {@code
   * leader}.
   */
  public static <T> void check(String problem, Algorithm<T> algorithm, String... graphs) {
    new Theorem().problem(problem).check(algorithm, graphs);
  }

  /** The same under a checker, in place of any that the algorithm brings. */
  public static <T> void check(Checker<T> checker, Algorithm<T> algorithm, String... graphs) {
    new Theorem().checker(checker).check(algorithm, graphs);
  }

  static Settings settingsFor(Algorithm<?> algorithm, Settings base) {
    return base.with("engine", "sequential").with("algorithm", algorithm.getClass().getName());
  }

  private static void verify(
      Settings base, Optional<Checker<?>> checker, Algorithm<?> algorithm, String[] graphs) {
    if (graphs.length == 0) {
      throw new IllegalArgumentException("Name at least one graph.");
    }
    Settings settings = settingsFor(algorithm, base);
    Runs runs = new Runs(Optional.of(algorithm), checker);
    for (String order : List.of("input", "random")) {
      for (String graph : graphs) {
        Seeds.forEach(
            graph,
            settings.with("ports.order", order),
            SEEDS,
            (seeded, input) -> {
              Result result = runs.of(input, seeded).on(new SequentialEngine(), Progress.NONE);
              if (!result.verified()) {
                throw new AssertionError(
                    "On %s with seed %s and ports.order=%s: %s"
                        .formatted(
                            graph, seeded.seed(), order, result.failure().orElse(NOT_CHECKED)));
              }
            });
      }
    }
  }
}
