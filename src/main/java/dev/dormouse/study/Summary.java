package dev.dormouse.study;

import static java.util.Objects.requireNonNull;

import dev.dormouse.catalog.Setup;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Fact;
import dev.dormouse.experiment.Measure;
import dev.dormouse.experiment.Metric;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * A study's runs, gathered over their seeds. Rows may be added from many threads, and in any order.
 * Internal.
 */
public final class Summary {
  private final Map<Case, Sample> samples = new LinkedHashMap<>();
  private final SortedMap<Integer, Row> failures = new TreeMap<>();
  private final Set<Fact> facts = new TreeSet<>();
  private int runs;

  /** An empty summary of some tasks. */
  public Summary(List<Task> tasks) {
    Map<String, Set<Fact>> marks = new HashMap<>();
    for (Task task : tasks) {
      samples.computeIfAbsent(
          task.studyCase(),
          one -> new Sample(one, marks.computeIfAbsent(one.algorithm(), name -> new HashSet<>())));
    }
  }

  /** Adds a run, and returns how many there are now. */
  public synchronized int add(Row row) {
    of(row.task().studyCase()).add(row);
    for (Measure measure : row.figures().keySet()) {
      if (measure instanceof Fact fact) {
        facts.add(fact);
      }
    }
    if (row.isFailure()) {
      failures.put(row.task().number(), row);
    }
    return ++runs;
  }

  /** The samples, in the plan's order. */
  public Map<Case, Sample> samples() {
    return samples;
  }

  /** The facts that some run has, by name. */
  public List<Fact> facts() {
    return List.copyOf(facts);
  }

  /** The sample of one case. */
  public Sample of(Case one) {
    return requireNonNull(samples.get(one));
  }

  /** Whether a case's nodes were told the floor of N, and so a bound that does not follow n. */
  public boolean sizeBoundIsAtFloor(Case one) {
    return of(one)
        .spread(Metric.VERTICES)
        .filter(n -> new Setup(one.settings(), (int) n.min(), 0, false).sizeBoundIsAtFloor())
        .isPresent();
  }

  /** The wanted notes of all samples, each once. */
  public List<String> notes(Predicate<Note> wanted) {
    return Notes.of(samples.values(), wanted);
  }

  /** The runs that failed for another reason than injected faults, in the plan's order. */
  public Collection<Row> failures() {
    return failures.values();
  }

  /** The first of those for each algorithm. */
  public List<Row> firstFailures() {
    Set<String> seen = new HashSet<>();
    return failures().stream().filter(row -> seen.add(row.task().studyCase().algorithm())).toList();
  }

  /** The number of runs. */
  public synchronized int runs() {
    return runs;
  }

  /** The number of runs that ended in some way. */
  public int count(Kind ending) {
    return samples.values().stream().mapToInt(sample -> sample.count(ending)).sum();
  }

  /** Whose doing the failures are. Of several parties, it is the most pressing. */
  public Kind.Party blamed() {
    return failures().stream()
        .map(row -> row.ending().party())
        .max(Comparator.naturalOrder())
        .orElse(count(Kind.OVER_BUDGET) > 0 ? Kind.Party.ALGORITHM : Kind.Party.NOBODY);
  }
}
