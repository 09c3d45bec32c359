package dev.dormouse.study.search;

import dev.dormouse.catalog.Description;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.generate.SmallGraphs;
import dev.dormouse.graph.read.Loading;
import dev.dormouse.run.ForcedTie;
import dev.dormouse.run.Runs;
import dev.dormouse.run.WatchedThreads;
import dev.dormouse.study.Runner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Looks for a small case in which an algorithm fails. Its budget is in runs and never in time, so
 * it finds the same on any machine. Internal.
 */
public final class Search {
  /** Hears how a search is going, from any thread. */
  public interface Listener {
    /** Is given a way to say how far the search is, after every run. */
    void progress(Supplier<String> status);

    /** A fault has been found, or a smaller case of it. */
    default void found(Finding fault) {}
  }

  /** How often a failure is repeated, to tell a fault of the algorithm from one of chance. */
  private static final int CONFIRMATIONS = 8;

  private final SearchRequest request;
  private final Tester tester;
  private final Listener listener;
  private final AtomicInteger done = new AtomicInteger();
  private final List<SearchResult.Tried> tried = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<Finding> rareTies = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private Search(SearchRequest request, Tester tester, Listener listener) {
    this.request = request;
    this.tester = tester;

    this.listener = listener;
  }

  /**
   * Makes a search.
   *
   * @param runs prepares its runs
   */
  public static SearchResult run(
      SearchRequest request, Runs runs, Listener listener, Consumer<String> notices) {
    Description algorithm = runs.algorithm(request.settings());

    try (Runner runner = new Runner(request.settings(), notices)) {
      Tester tester = new Tester(runner, runs, algorithm, request.connected());
      return new Search(request, tester, listener).search();
    }
  }

  private SearchResult search() {
    Stages stages = new Stages(request);
    Stage given = stages.givenGraphs();
    given.trials().stream()
        .flatMap(trial -> trial.file().stream())
        .flatMap(input -> Loading.doubtsAbout(input).stream())
        .distinct()
        .forEach(notes::add);
    boolean generates = !request.needsItsOwnGraphs();
    List<Stage> single =
        generates ? List.of(stages.smallGraphs(), stages.families(given), given) : List.of(given);
    Optional<Finding> fault = Optional.empty();
    for (Stage stage : single) {
      fault = fault.or(() -> play(stage));
    }
    Optional<Finding> costliest =
        findings.stream()
            .filter(
                finding ->
                    !finding.failed()
                        && finding.runs() > 0
                        && finding.vertices() <= SmallGraphs.MOST_VERTICES)
            .reduce(
                BinaryOperator.maxBy(
                    Comparator.comparingLong(finding -> finding.awakeMax().orElse(0))));
    fault = fault.map(this::confirmed).or(() -> play(stages.repeats(single)));
    if (!generates) {
      notes.add(
          "Only your own graphs were tried, since no others have the values that the settings ask for.");
      return result(costliest, fault, fault);
    }
    fault.ifPresent(listener::found);
    // A tie that happened by chance in a large graph is unlikely to happen again in a smaller one.
    int toBeat =
        fault.map(found -> found.isWrongRun() ? found.vertices() : 0).orElse(Integer.MAX_VALUE);
    Optional<Finding> first = fault;
    Optional<Finding> smallest = playTies(stages.ties(), toBeat).or(() -> first);
    return result(costliest, first.or(() -> smallest), smallest.map(this::shrink));
  }

  /** Plays a stage up to its first failure. */
  private Optional<Finding> play(Stage stage) {
    List<Finding> found = tester.untilFailure(stage.trials(), finding -> count(stage, finding));
    Optional<Finding> fault = found.stream().filter(Finding::failed).findFirst();
    enter(stage, fault.isEmpty(), found);
    return fault;
  }

  private void count(Stage stage, Finding finding) {
    int runs = done.addAndGet(finding.trial().twice() ? 2 : 1);
    listener.progress(
        () -> stage.name() + ": " + runs + " of " + Math.max(runs, request.runs()) + " runs");
  }

  private void enter(Stage stage, boolean whole, List<Finding> found) {
    findings.addAll(found);
    int runs = found.stream().mapToInt(Finding::runs).sum();
    if (!found.isEmpty()) {
      tried.add(
          new SearchResult.Tried(
              whole ? stage.extent() : stage.name() + ", up to the fault", runs));
    }
  }

  /** The fault itself, unless the same run gives another result when it is made again. */
  private Finding confirmed(Finding fault) {
    if (!fault.isWrongRun()) {
      return fault;
    }
    int times = fault.vertices() <= SmallGraphs.MOST_VERTICES ? CONFIRMATIONS : 1;
    return Stream.generate(() -> tester.test(fault.trial().runTwice(true)))
        .limit(times)
        .filter(again -> again.kind() == Kind.NOT_REPEATABLE)
        .findFirst()
        .orElse(fault);
  }

  /**
   * Plays the ties on graphs under some size, up to the first fault. Once a rare tie has failed, no
   * other is forced in a draw from as many numbers, since such runs may take long.
   */
  private Optional<Finding> playTies(Stage stage, int sizeToBeat) {
    List<Finding> found = new ArrayList<>();
    Predicate<ForcedTie> isNew =
        tie ->
            rareTies.stream()
                .flatMap(rare -> rare.tie().stream())
                .noneMatch(known -> known.draw().choices().equals(tie.draw().choices()));
    List<Trial> trials =
        stage.trials().stream()
            .takeWhile(trial -> trial.input().graph().vertices() < sizeToBeat)
            .toList();
    WatchedThreads.forEach(
        trials,
        1,
        trial -> {
          if (found.isEmpty() || !found.get(found.size() - 1).isFault()) {
            Finding finding = tester.test(trial, isNew);
            found.add(finding);
            count(stage, finding);
            if (finding.failed() && !finding.isFault()) {
              rareTies.add(finding);
            }
          }
        });
    // A run may fail with a tie, but not because of it.
    List<Finding> failed = found.stream().filter(Finding::failed).toList();
    Optional<Finding> untied =
        tester.firstFailure(
            failed.stream().map(finding -> finding.trial().with(Keys.TIE, "none")).toList());
    if (untied.isPresent()) {
      rareTies.clear();
    }
    Optional<Finding> fault = untied.or(() -> failed.stream().filter(Finding::isFault).findFirst());
    enter(stage, fault.isEmpty() && trials.size() == stage.trials().size(), found);
    return fault;
  }

  private Finding shrink(Finding fault) {
    Consumer<Finding> hear =
        smaller -> {
          listener.progress(
              () ->
                  "shrinking: " + smaller.vertices() + " vertices, " + smaller.edges() + " edges");
          if (smaller.isFault()) {
            listener.found(smaller);
          }
        };
    hear.accept(fault);
    return new Shrinker(tester, request, fault, hear).shrink();
  }

  private SearchResult result(
      Optional<Finding> costliest, Optional<Finding> first, Optional<Finding> counterexample) {
    List<Finding> refused = ofKind(Kind.REFUSED);
    if (findings.stream().allMatch(finding -> finding.runs() == 0)) {
      throw new InputException(
          refused.isEmpty() ? "No graph was left to try." : refused.get(0).ending().sentence());
    } else if (!refused.isEmpty()) {
      notes.add(
          refused.size()
              + " runs were left out, as the settings do not allow their graphs. The first was on "
              + refused.get(0).trial().source()
              + ": "
              + refused.get(0).ending().sentence());
    }
    if (!ofKind(Kind.DAMAGED).isEmpty()) {
      notes.add(
          ofKind(Kind.DAMAGED).size()
              + " runs had a wrong output after injected faults, which is not counted as a fault of the algorithm.");
    }
    request.graphs().stream()
        .filter(
            source ->
                ofKind(Kind.NOT_MADE).stream()
                    .anyMatch(finding -> finding.trial().source().equals(source)))
        .forEach(
            source -> notes.add("Runs on " + source + " were left out, as it is not connected."));
    if (counterexample.isPresent()
        && rareTies.stream()
            .anyMatch(rare -> tester.hadTieLike(counterexample.get(), rare.tie().orElseThrow()))) {
      notes.add(
          "The failing run had such a tie by chance, which may be the fault. If so, drawing from more numbers mends it.");
    }
    List<String> warnings =
        Stream.concat(findings.stream(), counterexample.stream())
            .flatMap(finding -> finding.warnings().stream())
            .distinct()
            .toList();
    return new SearchResult(
        tried,
        ofKind(Kind.NOT_CHECKED).isEmpty(),
        rareTies.stream().map(this::shrink).toList(),
        notes,
        warnings,
        costliest,
        first,
        counterexample);
  }

  private List<Finding> ofKind(Kind kind) {
    return findings.stream().filter(finding -> finding.kind() == kind).toList();
  }
}
