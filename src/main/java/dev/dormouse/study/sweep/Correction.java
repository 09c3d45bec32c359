package dev.dormouse.study.sweep;

import dev.dormouse.catalog.AwakeMisFamily;
import dev.dormouse.catalog.Catalog;
import dev.dormouse.catalog.Description;
import dev.dormouse.catalog.Setup;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Metric;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.ReaderNote;
import dev.dormouse.graph.Sense;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.study.Row;
import dev.dormouse.usercode.UserAlgorithm;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A wrong result that a later version has corrected. Each row of a sweep records the revision of
 * the results that made it. A stored row that a later correction touches is kept, and is called
 * outdated wherever it is shown.
 */
enum Correction {
  K7_CHANNELS(2, "a K7 trace's channels with no row were left out of its deliveries"),
  DELIVERY_WEIGHTS(
      2, "mst kept the worst links, and a link that delivers one way only had that way's weight"),
  CC2420_VOLTS(2, "the CC2420's battery was converted at 3 V, not 3.3 V"),
  TSCH_SLEEP(2, "the tsch profile slept at 1 µA, not 16 µA"),
  BLAMED_FAULTS(2, "faults were blamed for what may be a component over its bound"),
  NO_OUTPUTS(2, "a run in which all nodes crashed was called verified, whatever its problem"),
  BRISK_CAP(2, "awake-mis-brisk had no cap, and a node may have bid more often than it now can"),
  LINK_SENSE(
      3,
      "a link's weight was the lesser of its two values, and mst kept the lowest, whichever way the values are good"),
  REVERSE_VALUES(3, "a row's value for the way back, such as target_tq or NLQ, was not read"),
  AUTOMATIC_LIMIT(4, "the automatic limit on awake rounds did not allow for the graph's diameter"),
  WIDE_DRAWS(4, "a random draw from a very wide range overflowed, which may be why a run failed"),
  MERGED_MARKS(
      4, "two marks whose names differ only in a space or an underscore shared one column"),
  K7_BURSTS(4, "the bursts that a mote of a K7 trace did not hear were left out of its deliveries"),
  PARALLEL_LINKS(
      4, "several links between two vertices had their mean, and not the best link's value"),
  UNREPORTED_SIDES(4, "--one-way keep took Meshviewer's 0 for a measured value"),
  OLSR_DIRECTIONS(4, "OLSR's LQ and NLQ were each taken for the opposite direction"),
  BATADV_COSTS(4, "batadv's tq was taken to be better when higher, or to be in percent"),
  COOJA_RANGE(4, "a Cooja file's deliveries followed --radius, and not the file's own range"),
  DEAD_LINKS(4, "a Cooja link with a ratio of 0 was an edge"),
  NO_FIX(4, "the nodes at latitude and longitude 0, which have no fix, were joined to each other"),
  WORKBOOK_TEXTS(4, "a workbook's escaped characters, or its dates from 1904, were misread");

  /** That of the rows which have no column for it. */
  static final int FIRST_REVISION = 1;

  /** That of today's results. */
  static final int REVISION =
      Stream.of(values()).mapToInt(correction -> correction.revision).max().orElseThrow();

  private final int revision;
  private final String fault;

  Correction(int revision, String fault) {
    this.revision = revision;
    this.fault = fault;
  }

  /**
   * A note for each correction that outdates a row of some revision.
   *
   * @param file reads the row's graph; empty for a generator
   */
  static List<String> outdating(Row row, int revision, Supplier<Optional<LoadedGraph>> file) {
    return Stream.of(values())
        .filter(correction -> correction.revision > revision && correction.touches(row, file))
        .map(
            correction ->
                "some rows are outdated, as an earlier version made them: "
                    + correction.fault
                    + ". They have revision "
                    + revision
                    + " in results.csv, and new rows are corrected."
                    + " Add --redo with their algorithms to have them run again")
        .toList();
  }

  private boolean touches(Row row, Supplier<Optional<LoadedGraph>> file) {
    Settings settings = row.task().studyCase().settings();
    String radio = Keys.RADIO.in(settings);
    Predicate<ReaderNote> noted = note -> file.get().filter(note::isOn).isPresent();
    return switch (this) {
      case K7_CHANNELS -> noted.test(ReaderNote.K7_CHANNELS);
      case K7_BURSTS -> noted.test(ReaderNote.K7_BURSTS);
      case PARALLEL_LINKS -> noted.test(ReaderNote.BEST_LINK) && usesValues(settings);
      case UNREPORTED_SIDES -> noted.test(ReaderNote.UNREPORTED) && usesValues(settings);
      case OLSR_DIRECTIONS ->
          noted.test(ReaderNote.OLSR_INBOUND)
              && (Keys.readOptions(settings).measuredLoss()
                  || Catalog.find(settings).userCode().isPresent());
      case BATADV_COSTS -> noted.test(ReaderNote.BATADV_COSTS) && usesValues(settings);
      case COOJA_RANGE -> noted.test(ReaderNote.OWN_RANGE);
      case DEAD_LINKS -> noted.test(ReaderNote.DEAD_LINKS);
      case NO_FIX -> noted.test(ReaderNote.NO_FIX);
      case WORKBOOK_TEXTS -> noted.test(ReaderNote.ESCAPES) || noted.test(ReaderNote.DATES_1904);
      case DELIVERY_WEIGHTS ->
          file.get()
              .filter(input -> usedWrongWeights(Catalog.find(settings), input.graph()))
              .isPresent();
      case CC2420_VOLTS ->
          radio.equalsIgnoreCase("cc2420")
              && Keys.CAPACITY
                  .in(settings)
                  .filter(capacity -> capacity.matches("(?i).*Ah"))
                  .isPresent();
      case TSCH_SLEEP -> radio.equalsIgnoreCase("tsch");
      case BLAMED_FAULTS ->
          row.failure().contains("under the faults")
              && (Keys.LDT_COMPONENT_BOUND.in(settings).isPresent()
                  || Keys.BATCH_COMPONENT_BOUND.in(settings).isPresent());
      case NO_OUTPUTS ->
          row.ending() == Kind.VERIFIED
              && Catalog.find(settings).userCode().isPresent()
              && Objects.equals(
                  row.figures().get(Metric.CRASHED),
                  row.figures().getOrDefault(Metric.VERTICES, 0));
      case LINK_SENSE ->
          file.get().filter(input -> usedWrongSense(settings, input.graph())).isPresent();
      case REVERSE_VALUES -> noted.test(ReaderNote.WAY_BACK) && usesValues(settings);
      case AUTOMATIC_LIMIT ->
          row.failure().contains("This is an automatic limit")
              && row.figures().getOrDefault(Metric.VERTICES, 0).intValue() > 1000;
      case WIDE_DRAWS -> row.failure().contains("ArithmeticException: long overflow");
      case MERGED_MARKS -> Set.copyOf(row.census().marks()).size() < row.census().marks().size();
      case BRISK_CAP ->
          row.task().studyCase().algorithm().equals("awake-mis-brisk") && passedTheCap(row);
    };
  }

  private static boolean passedTheCap(Row row) {
    int vertices = row.figures().getOrDefault(Metric.VERTICES, 0).intValue();
    long cap =
        AwakeMisFamily.cap(new Setup(row.task().settings(), vertices, 0, false))
            .orElse(Long.MAX_VALUE);
    return row.figures().getOrDefault(Metric.AWAKE_MAX, 0).longValue() > cap;
  }

  private static boolean usedWrongWeights(Description algorithm, Graph graph) {
    boolean hasOneWayLinks = Graphs.valuedDirections(graph) < 2L * graph.edges();
    return Graphs.sense(graph) == Sense.DELIVERY
        && algorithm.readsData()
        && (algorithm.userCode().isEmpty() || hasOneWayLinks);
  }

  /** A user's algorithm may read weights, or have mst as a subroutine. */
  private static boolean usedWrongSense(Settings settings, Graph graph) {
    Optional<UserAlgorithm> own = Catalog.find(settings).userCode();
    boolean buildsForest =
        Keys.ALGORITHM.in(settings).equals("mst")
            || own.filter(code -> code.mentions("mst")).isPresent();
    return switch (Graphs.sense(graph)) {
      case HIGHER -> buildsForest && Keys.MST_KEEP.in(settings).isEmpty();
      case LOWER ->
          (buildsForest || own.isPresent() || Keys.CHECKER.in(settings).isPresent())
              && weightsDiffer(graph, Graphs.withSense(graph, Sense.UNKNOWN));
      case UNKNOWN, DELIVERY -> false;
    };
  }

  private static boolean weightsDiffer(Graph one, Graph other) {
    return IntStream.range(0, one.vertices())
        .anyMatch(
            vertex ->
                IntStream.range(0, one.degree(vertex))
                    .anyMatch(port -> one.weight(vertex, port) != other.weight(vertex, port)));
  }

  private static boolean usesValues(Settings settings) {
    ReadOptions options = Keys.readOptions(settings);
    return options.hasThreshold()
        || options.asksForDeliveries()
        || Catalog.find(settings).readsData();
  }
}
