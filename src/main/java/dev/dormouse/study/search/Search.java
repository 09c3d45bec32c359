package dev.dormouse.study.search;

import dev.dormouse.catalog.Description;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.generate.SmallGraphs;
import dev.dormouse.run.Runs;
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

  /** A run under raised bounds may have so many awake rounds, or twice those of any plain run. */
  private static final long RAISED_LIMIT = 1000;

  /** After a run with more awake rounds, a larger N or a large graph might not be affordable. */
  private static final long MOST_AWAKE_FOR_LARGE = 200;

  /** Once a claim is broken, a stage ends when its nodes have been awake this often in all. */
  private static final long MOST_WORK_OVER_BUDGET = 5_000_000;

  /** How many runs are made between two looks at that. */
  private static final int RUNS_A_LOOK = 50;

  private final SearchRequest request;
  private final Tester tester;
  private final Listener listener;
  private final ClaimsTally claims;
  private final AtomicInteger done = new AtomicInteger();
  private final List<SearchResult.Tried> tried = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<Finding> rareTies = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private Search(SearchRequest request, Tester tester, Listener listener, Description algorithm) {
    claims = new ClaimsTally(request.settings(), algorithm);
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
      Tester tester = new Tester(runner, runs, algorithm);
      return new Search(request, tester, listener, algorithm)
          .search(new Stages(request, request.givesIds(runs)));
    }
  }

  private SearchResult search(Stages stages) {
    Stage given = stages.givenGraphs(notes::add);
    boolean generates = !request.needsItsOwnGraphs();
    Optional<Finding> fault = Optional.empty();
    for (Stage stage :
        generates ? List.of(stages.smallGraphs(), stages.families(given), given) : List.of(given)) {
      fault = fault.or(() -> play(stage));
    }
    List<Finding> plain = findings.stream().filter(Finding::passed).toList();
    tester.limitRaisedRuns(Math.max(RAISED_LIMIT, 2 * mostAwake()));
    for (Bounds bounds : stages.raised()) {
      fault =
          fault.or(
              () ->
                  bounds != Bounds.LARGE_N || affords(bounds)
                      ? play(stages.raised(bounds, plain))
                      : Optional.empty());
    }
    fault =
        fault.or(
            () ->
                generates && affords(Bounds.LARGE_GRAPH)
                    ? play(stages.largeGraph())
                    : Optional.empty());
    fault = fault.map(this::confirmed).or(() -> play(stages.repeats(plain)));
    if (generates) {
      fault.ifPresent(listener::found);
      // A tie that happened by chance in a large graph is unlikely to happen again in a smaller
      // one.
      int toBeat =
          fault.map(found -> found.isWrongRun() ? found.vertices() : 0).orElse(Integer.MAX_VALUE);
      Optional<Finding> first = fault;
      Optional<Finding> smallest =
          playTies(stages.ties(), toBeat).or(() -> first).or(claims::smallestBreach);
      return result(plain, first.or(() -> smallest), smallest.map(this::shrink));
    }
    notes.add(
        "Only your own graphs were tried, since no others have the values that the settings ask for.");
    fault = fault.or(claims::smallestBreach);
    return result(plain, fault, fault);
  }

  private long mostAwake() {
    return findings.stream().mapToLong(Finding::awakeMax).max().orElse(0);
  }

  private boolean affords(Bounds bounds) {
    if (mostAwake() > MOST_AWAKE_FOR_LARGE) {
      notes.add(
          "No run was made with %s, since a node was awake for over %s rounds in an earlier run."
              .formatted(bounds, MOST_AWAKE_FOR_LARGE));
    }
    return mostAwake() <= MOST_AWAKE_FOR_LARGE;
  }

  /**
   * Plays a stage up to its first failure, or to the first run that a raised bound does not suit.
   */
  private Optional<Finding> play(Stage stage) {
    Predicate<Finding> isLast =
        finding -> finding.failed() || (finding.trial().bounds().isRaised() && finding.runs() == 0);
    List<Trial> trials = stage.trials();
    int step = claims.areMade() ? RUNS_A_LOOK : trials.size();
    List<Finding> found = new ArrayList<>();
    Optional<Finding> last = Optional.empty();
    long workOverBudget = 0;
    while (found.size() < trials.size()
        && last.isEmpty()
        && workOverBudget < MOST_WORK_OVER_BUDGET) {
      List<Trial> next = trials.subList(found.size(), Math.min(trials.size(), found.size() + step));
      for (Finding finding : tester.until(isLast, next, one -> count(stage, one))) {
        found.add(finding);
        claims.add(finding);
        if (claims.smallestBreach().isPresent()) {
          workOverBudget += finding.cost().map(Finding.Cost::awakeSum).orElse(0L);
        }
        last = Optional.of(finding).filter(isLast);
      }
    }
    last.filter(finding -> !finding.failed()).ifPresent(finding -> notes.add(leftOut(finding)));
    enter(
        found.size() == trials.size() && last.isEmpty()
            ? stage.extent()
            : stage.name()
                + (last.filter(Finding::failed).isPresent() ? ", up to the fault" : ", in part"),
        found);
    return last.filter(Finding::failed);
  }

  private static String leftOut(Finding finding) {
    return ("With %s, a run on %s %s, so no more were made that way."
            + " That is no fault, since a cost may grow with the bounds.")
        .formatted(
            finding.trial().bounds(),
            finding.trial().source(),
            finding.kind() == Kind.REFUSED ? "was refused" : "met a limit");
  }

  private void count(Stage stage, Finding finding) {
    int runs = done.addAndGet(finding.trial().twice() ? 2 : 1);
    listener.progress(
        () ->
            stage.name()
                + ": "
                + runs
                + " of "
                + Math.max(runs, request.runs())
                + " runs"
                + claims.breachSoFar());
  }

  private void enter(String what, List<Finding> found) {
    findings.addAll(found);
    int runs = found.stream().mapToInt(Finding::runs).sum();
    if (!found.isEmpty()) {
      tried.add(new SearchResult.Tried(what, runs));
    }
  }

  /** The fault itself, unless the same run gives another result when it is made again. */
  private Finding confirmed(Finding fault) {
    if (!fault.isWrongRun()) {
      return fault;
    }
    listener.found(fault);
    boolean isCheap = fault.vertices() <= SmallGraphs.MOST_VERTICES && fault.kind() != Kind.STOPPED;
    int times = isCheap ? CONFIRMATIONS : 1;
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

    List<Trial> trials =
        stage.trials().stream()
            .takeWhile(trial -> trial.input().graph().vertices() < sizeToBeat)
            .toList();
    while (found.size() < trials.size() && found.stream().noneMatch(Finding::isFault)) {
      found.addAll(
          tester.until(
              Finding::failed,
              trials.subList(found.size(), trials.size()),
              finding -> count(stage, finding)));
      Finding last = found.get(found.size() - 1);
      if (last.failed() && !last.isFault()) {
        rareTies.add(last);
        tester.passOverTiesLike(last.tie().orElseThrow());
      }
    }
    tester.passOverNoTie();
    // A run may fail with a tie, but not because of it.
    List<Finding> failed = found.stream().filter(Finding::failed).toList();
    Optional<Finding> untied =
        tester.first(
            Finding::failed,
            failed.stream().map(finding -> finding.trial().with(Keys.TIE, "none")).toList());
    if (untied.isPresent()) {
      rareTies.clear();
    }
    Optional<Finding> fault = untied.or(() -> failed.stream().filter(Finding::isFault).findFirst());
    enter(
        fault.isEmpty() && trials.size() == stage.trials().size()
            ? stage.extent()
            : stage.name() + ", up to the fault",
        found);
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
      List<Finding> plain, Optional<Finding> first, Optional<Finding> counterexample) {
    List<Finding> refused =
        ofKind(Kind.REFUSED).stream()
            .filter(finding -> !finding.trial().bounds().isRaised())
            .toList();
    if (findings.stream().allMatch(finding -> finding.runs() == 0)) {
      throw new InputException(
          refused.isEmpty()
              ? "No graph was left to try. " + String.join(" ", notes)
              : refused.get(0).ending().sentence());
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
    if (counterexample.isEmpty()) {
      claims.checkJudged(notes::add);
    }
    if (counterexample.isPresent()
        && rareTies.stream()
            .anyMatch(rare -> tester.hadTieLike(counterexample.get(), rare.tie().orElseThrow()))) {
      notes.add(
          "The failing run had such a tie by chance, which may be the fault."
              + " If so, drawing from more numbers mends it.");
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
        costliest(
            plain.stream().filter(finding -> finding.vertices() <= SmallGraphs.MOST_VERTICES)),
        costliest(findings.stream().filter(finding -> finding.passed() && finding.tie().isEmpty())),
        first,
        counterexample.map(ClaimsTally::asFault),
        claims.held(),
        claims.broken(),
        counterexample
            .filter(found -> !found.failed())
            .map(found -> ClaimsTally.furtherSeeds(found, tester)));
  }

  private static Optional<Finding> costliest(Stream<Finding> some) {
    return some.reduce(BinaryOperator.maxBy(Comparator.comparingLong(Finding::awakeMax)));
  }

  private List<Finding> ofKind(Kind kind) {
    return findings.stream().filter(finding -> finding.kind() == kind).toList();
  }
}
