package dev.dormouse.study;

import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Fact;
import dev.dormouse.experiment.Measure;
import dev.dormouse.experiment.Metric;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;

/** Runs that differ only in their seeds, and their statistics. All intervals are of 95%. */
public final class Sample {
  private static final double CONFIDENCE = 0.95;

  /**
   * One figure over the runs that have it.
   *
   * @param standardError that of the mean; 0 for one run
   * @param margin half the width of Student's interval for the mean; empty for one run
   */
  public record Spread(
      double mean,
      double median,
      double min,
      double max,
      double standardError,
      Optional<Double> margin) {
    /** The lower end of the interval for the mean. */
    public Optional<Double> low() {
      return margin.map(half -> mean - half);
    }

    /** Its upper end. */
    public Optional<Double> high() {
      return margin.map(half -> mean + half);
    }

    /** That of some values, if any is a number. */
    public static Optional<Spread> of(DoubleStream values) {
      DescriptiveStatistics all =
          new DescriptiveStatistics(
              values.filter(value -> !Double.isNaN(value)).sorted().toArray());
      long n = all.getN();
      double error = n < 2 ? 0 : all.getStandardDeviation() / Math.sqrt((double) n);
      Optional<Double> margin =
          n < 2
              ? Optional.empty()
              : Optional.of(
                  new TDistribution(null, n - 1.0)
                          .inverseCumulativeProbability((1 + CONFIDENCE) / 2)
                      * all.getStandardDeviation()
                      / Math.sqrt((double) n));
      return n == 0
          ? Optional.empty()
          : Optional.of(
              new Spread(
                  all.getMean(), all.getPercentile(50), all.getMin(), all.getMax(), error, margin));
    }
  }

  /** A share of the runs, with Wilson's interval. */
  public record Share(double share, double low, double high) {}

  /**
   * By the runs and the right ones. Most samples of a sweep have the same, and each is slow to
   * find.
   */
  private static final Map<List<Integer>, ConfidenceInterval> INTERVALS = new ConcurrentHashMap<>();

  private final Case studyCase;
  private final Map<Kind, Integer> endings = new EnumMap<>(Kind.class);
  private int runs;
  private int tried;
  private int failed;

  /** For each claim, the runs that broke it. */
  private final SortedMap<String, Integer> breaches = new TreeMap<>();

  /** Each measure's figure in each run, or NaN in a run that lacks it. */
  private final Map<Measure, DoubleArrayList> columns = new HashMap<>();

  /** A report asks for the same spread many times. */
  private final Map<Measure, Optional<Spread>> spreads = new HashMap<>();

  private final Notes notes = new Notes();

  private final SortedSet<String> judges = new TreeSet<>();

  /** The marks that some run of the algorithm has, in this sample or another. */
  private final Set<Fact> marks;

  /** The runs that have a census. */
  private final BitSet counted = new BitSet();

  private final SortedMap<Long, Long> awake = new TreeMap<>();
  private long fingerprint;

  Sample(Case studyCase, Set<Fact> marks) {
    this.studyCase = studyCase;
    this.marks = marks;
  }

  void add(Row row) {
    if (!row.checkedBy().isEmpty()) {
      judges.add(row.checkedBy());
    }
    notes.add(row);
    tried++;
    failed += row.isFailure() ? 1 : 0;
    row.brokenClaims().forEach(claim -> breaches.merge(claim, 1, Integer::sum));
    if (!row.brokenClaims().isEmpty()) {
      endings.merge(Kind.OVER_BUDGET, 1, Integer::sum);
    }
    endings.merge(row.ending(), 1, Integer::sum);
    if (!row.ending().counts()) {
      return;
    }
    row.figures().forEach((measure, figure) -> column(measure).add(figure.doubleValue()));
    marks.addAll(row.census().marks());
    counted.set(runs, !row.census().equals(Census.NONE));
    row.census().awake().forEach((rounds, nodes) -> awake.merge(rounds, nodes, Long::sum));
    fingerprint += row.fingerprint();
    runs++;
    spreads.clear();
  }

  /** A measure's figures, with an entry for each run so far. */
  private DoubleArrayList column(Measure measure) {
    DoubleArrayList column = columns.computeIfAbsent(measure, key -> new DoubleArrayList());
    while (column.size() < runs) {
      column.add(Double.NaN);
    }
    return column;
  }

  /** Those of some samples that are on the graph with the most vertices. */
  public static List<Sample> onLargestGraph(Collection<Sample> samples) {
    Optional<String> largest =
        samples.stream()
            .max(
                Comparator.comparingDouble(
                    sample -> sample.spread(Metric.VERTICES).map(Spread::mean).orElse(0.0)))
            .map(sample -> sample.studyCase.graph());
    return samples.stream()
        .filter(sample -> largest.equals(Optional.of(sample.studyCase.graph())))
        .toList();
  }

  /** The case that these are the runs of. */
  public Case studyCase() {
    return studyCase;
  }

  /** The number of runs that say something of the algorithm. */
  public int runs() {
    return runs;
  }

  /** The number of all its rows. */
  public int tried() {
    return tried;
  }

  /** Those that failed, whoever's doing that was. */
  public int failed() {
    return failed;
  }

  /** For each claim that was broken, in how many runs. */
  public SortedMap<String, Integer> breaches() {
    return Collections.unmodifiableSortedMap(breaches);
  }

  /**
   * The number that ended in some way. One that is over budget also counts as verified, or as not
   * checked.
   */
  public int count(Kind ending) {
    return endings.getOrDefault(ending, 0);
  }

  /** A figure's spread, if some run has the figure. */
  public Optional<Spread> spread(Measure measure) {
    return spreads.computeIfAbsent(measure, key -> Spread.of(figures(measure)));
  }

  /** The number of runs that have a figure. */
  public long runsWith(Measure measure) {
    return figures(measure).count();
  }

  private DoubleStream figures(Measure measure) {
    DoubleArrayList column = column(measure);
    boolean isMark = measure instanceof Fact fact && marks.contains(fact);
    return IntStream.range(0, runs)
        .mapToDouble(
            run ->
                isMark && counted.get(run) && Double.isNaN(column.getDouble(run))
                    ? 0
                    : column.getDouble(run))
        .filter(figure -> !Double.isNaN(figure));
  }

  /** The number of nodes for each number of awake rounds, over all runs that have a census. */
  public SortedMap<Long, Long> awakeCounts() {
    return Collections.unmodifiableSortedMap(awake);
  }

  /** A hash of the runs' results, whatever their order. */
  public long fingerprint() {
    return fingerprint;
  }

  /**
   * The spread of something that follows from two figures of each run. A run for which it is NaN is
   * left out.
   */
  Optional<Spread> spread(Metric first, Metric second, DoubleBinaryOperator formula) {
    return Spread.of(
        IntStream.range(0, runs())
            .mapToDouble(
                run ->
                    formula.applyAsDouble(
                        column(first).getDouble(run), column(second).getDouble(run))));
  }

  /** The problem or the checker that judged the runs, or an empty text. */
  public String checkedBy() {
    return String.join(", ", judges);
  }

  /** What some run has noted. */
  public List<String> notes() {
    return Notes.of(List.of(this), Note::isPlain);
  }

  Notes gatheredNotes() {
    return notes;
  }

  /** What seemed wrong with a user's code in some run. */
  public List<String> warnings() {
    return Notes.of(List.of(this), Note::warns);
  }

  /**
   * Whether these runs are right more often than some others, beyond chance. Without faults, one
   * failure is no chance.
   */
  boolean isMoreOftenRightThan(Sample other) {
    boolean flawless = runs > 0 && count(Kind.VERIFIED) == runs;
    return (flawless
            && other.endings.keySet().stream()
                .anyMatch(kind -> kind.isFault() && kind != Kind.OVER_BUDGET))
        || correct().map(Share::low).orElse(0.0) > other.correct().map(Share::high).orElse(0.0);
  }

  /** The share that was verified, unless no run was checked. */
  public Optional<Share> correct() {
    int judged = runs() - count(Kind.NOT_CHECKED);
    int right = count(Kind.VERIFIED);
    if (judged == 0) {
      return Optional.empty();
    }
    ConfidenceInterval interval =
        INTERVALS.computeIfAbsent(
            List.of(judged, right),
            counts -> new WilsonScoreInterval().createInterval(judged, right, CONFIDENCE));
    return Optional.of(
        new Share(
            (double) right / judged,
            right == 0 ? 0 : interval.getLowerBound(),
            right == judged ? 1 : interval.getUpperBound()));
  }
}
