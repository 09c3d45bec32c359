package dev.dormouse.study.search;

import dev.dormouse.catalog.Description;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.run.Runs;
import dev.dormouse.study.Runner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Climbs at each of some sizes, up to the first run that fails. Internal. */
public final class Worst {
  /** A graph is held as a text and as a matrix. */
  private static final int MOST_VERTICES = 2048;

  /** No two sizes share a seed. */
  private static final long SEEDS_A_SIZE = 10_000_000;

  /**
   * What it has found.
   *
   * @param peaks one for each size that was finished
   * @param search the runs as {@code check} would report them
   */
  public record Outcome(List<Climb.Peak> peaks, SearchResult search) {}

  /** Ends the climbs. */
  private static final class Failed extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final SearchRequest request;
  private final Tester tester;
  private final Search.Listener listener;
  private final ClaimsTally claims;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<String> notes = new ArrayList<>();
  private Optional<Finding> fault = Optional.empty();
  private boolean outputChecked = true;
  private boolean hadFigure;
  private int runs;

  private Worst(
      SearchRequest request, Tester tester, Search.Listener listener, Description algorithm) {
    this.request = request;
    this.tester = tester;
    this.listener = listener;
    claims = new ClaimsTally(request.settings(), algorithm);
  }

  /** Makes the search at some sizes, from the smallest on. */
  public static Outcome run(
      SearchRequest request,
      List<Long> sizes,
      Runs runs,
      Search.Listener listener,
      Consumer<String> notices) {
    if (sizes.isEmpty() || sizes.stream().anyMatch(n -> n < 1 || n > MOST_VERTICES)) {
      throw new InputException("--sizes must be from 1 to " + MOST_VERTICES + ".");
    } else if (request.needsItsOwnGraphs()) {
      throw new InputException(
          "A climb makes graphs of its own, so it cannot take --inputs, links.loss=measured or a --source by name.");
    }
    Description algorithm = runs.algorithm(request.settings());
    try (Runner runner = new Runner(request.settings(), notices)) {
      return new Worst(request, new Tester(runner, runs, algorithm), listener, algorithm)
          .climb(sizes.stream().map(Long::intValue).sorted().distinct().toList());
    }
  }

  private Outcome climb(List<Integer> sizes) {
    Map<String, Graph> given = new LinkedHashMap<>();
    for (String source : request.graphs()) {
      Graph graph = request.settings().load(source).graph();
      if (sizes.contains(graph.vertices()) && request.on().contains(graph)) {
        given.put(source, graph);
      } else {
        notes.add(
            "%s was no start, as it has %s vertices, or is not in the class."
                .formatted(source, graph.vertices()));
      }
    }
    List<Climb.Peak> peaks = new ArrayList<>();
    try {
      for (int n : sizes) {
        Optional<Graph> last =
            peaks.stream()
                .reduce((first, second) -> second)
                .map(peak -> peak.winner().entrant().graph());
        peaks.add(
            new Climb(request, this::measure, request.settings().seed() + n * SEEDS_A_SIZE)
                .run(n, given, last));
      }
      claims.checkJudged(notes::add);
    } catch (Failed expected) {
      // The fault is reported with the sizes so far.
    }
    Optional<Finding> first = fault.or(claims::smallestBreach);
    Optional<Finding> shown =
        fault
            .map(found -> new Shrinker(tester, request, found, smaller -> {}).shrink())
            .or(() -> first);
    return new Outcome(
        peaks,
        new SearchResult(
            List.of(new SearchResult.Tried("the graphs of the climbs", runs)),
            outputChecked,
            List.of(),
            notes,
            List.copyOf(warnings),
            Optional.empty(),
            Optional.empty(),
            first,
            shown.map(ClaimsTally::asFault),
            claims.held(),
            claims.broken(),
            shown
                .filter(found -> !found.failed())
                .map(found -> ClaimsTally.furtherSeeds(found, tester))));
  }

  private double[] measure(List<Trial> trials, boolean ofWinner) {
    List<Finding> findings = tester.until(finding -> !finding.passed(), trials, finding -> {});
    for (Finding finding : findings) {
      int done = ++runs;
      listener.progress(
          () -> "climbing at n = " + finding.vertices() + ": " + done + " runs so far");
      warnings.addAll(finding.warnings());
      outputChecked &= finding.kind() != Kind.NOT_CHECKED;
      hadFigure |= figure(finding).isPresent();
      if (finding.failed()) {
        fault = Optional.of(finding);
        throw new Failed();
      } else if (!finding.passed()) {
        throw new InputException(finding.ending().sentence());
      } else if (ofWinner) {
        claims.add(finding);
      }
    }
    if (ofWinner && !hadFigure) {
      throw new InputException(
          "No run has "
              + Keys.WORST_OF.in(request.settings())
              + ". dormouse run --json lists the facts of a run.");
    }
    // A mark that no node has counts as 0.
    return findings.stream().mapToDouble(finding -> figure(finding).orElse(0.0)).toArray();
  }

  private static Optional<Double> figure(Finding finding) {
    return finding.cost().flatMap(Finding.Cost::figure);
  }
}
