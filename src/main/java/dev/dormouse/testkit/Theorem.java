package dev.dormouse.testkit;

import static java.util.stream.Collectors.joining;

import dev.dormouse.check.Checker;
import dev.dormouse.experiment.Claim;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.SettingRule;
import dev.dormouse.experiment.Settings;
import dev.dormouse.model.Algorithm;
import dev.dormouse.report.study.SearchReport;
import dev.dormouse.run.Runs;
import dev.dormouse.study.search.Finding;
import dev.dormouse.study.search.Search;
import dev.dormouse.study.search.SearchRequest;
import dev.dormouse.study.search.SearchResult;
import dev.dormouse.study.search.Trial;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What you claim of an algorithm: on these graphs, whatever the IDs, it solves this problem at this
 * cost. It is immutable. Public API.
 *
 * <pre>{@code
 * new Theorem().problem("mis").on("trees").claim("awake_max <= 4*log2(n) + 4").check(new Mine());
 * }</pre>
 */
public final class Theorem {
  private final Settings settings;
  private final Optional<Checker<?>> checker;

  /** On all graphs, the algorithm solves the problem that it names itself. */
  public Theorem() {
    this(Settings.defaults(), Optional.empty());
  }

  private Theorem(Settings settings, Optional<Checker<?>> checker) {
    this.settings = settings;
    this.checker = checker;
  }

  /** With a problem, such as {@code mis}. */
  public Theorem problem(String name) {
    return set(Keys.PROBLEM.name(), name);
  }

  /** With a checker of the outputs. */
  public <T> Theorem checker(Checker<T> given) {
    return new Theorem(settings, Optional.of(given));
  }

  /** On a class of graphs, such as {@code trees,max-degree=3}. */
  public Theorem on(String graphClass) {
    return set(Keys.ON.name(), graphClass);
  }

  /** With one more claim. */
  public Theorem claim(String claim) {
    return set(
        Keys.CLAIMS.name(),
        Stream.concat(Keys.CLAIMS.in(settings).stream().map(Claim::text), Stream.of(claim))
            .collect(joining(SettingRule.BETWEEN_ITEMS)));
  }

  /** With any setting, such as {@code source} or {@code search.runs}. */
  public Theorem set(String key, String value) {
    return new Theorem(settings.with(key, value), checker);
  }

  /** With the settings of a file, such as an assignment. */
  public Theorem config(Path file) {
    return new Theorem(settings.with(file), checker);
  }

  /**
   * Makes the search of {@code dormouse check}, also on some graphs, and throws {@link
   * AssertionError} with a counterexample.
   */
  public <T> void check(Algorithm<T> algorithm, String... graphs) {
    Runs runs = new Runs(Optional.of(algorithm), checker);
    SearchRequest request =
        SearchRequest.of(Trials.settingsFor(algorithm, settings), List.of(graphs));
    SearchResult result =
        Search.run(request.onItsChannel(runs), runs, progress -> {}, notice -> {});
    if (result.counterexample().isPresent()) {
      Finding fault = result.counterexample().get();
      throw new AssertionError(
          SearchReport.failure(fault)
              + "\nTo repeat it: "
              + inJava(fault.trial(), checker.isPresent()));
    } else if (!result.outputChecked()) {
      throw new AssertionError(Trials.NOT_CHECKED);
    }
  }

  private static String inJava(Trial trial, boolean hasChecker) {
    String settings =
        trial.settings().changes().entrySet().stream()
            .filter(setting -> !setting.getKey().equals(Keys.ALGORITHM.name()))
            .map(setting -> ".set(\"%s\", \"%s\")".formatted(setting.getKey(), setting.getValue()))
            .collect(joining());
    return "Dormouse.on(\"%s\")%s.algorithm(yours)%s.run()"
        .formatted(trial.source(), settings, hasChecker ? ".checker(yourChecker)" : "");
  }
}
