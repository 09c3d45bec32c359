package dev.dormouse.study.life;

import static java.util.Objects.requireNonNull;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.experiment.Batteries;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.RadioNote;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Charges;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.Loading;
import dev.dormouse.run.Engines;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Runner;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Seeds;
import dev.dormouse.study.Task;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lives of one network under several algorithms and seeds. Internal. */
public final class LifeStudy {
  static final String BRISK = "awake-mis-brisk";
  private static final List<String> USUAL = List.of(Life.FIXED, BRISK, "fullest-first");

  /** Rough costs of the emulation, for telling minutes from hours. */
  private static final double SECONDS_A_PERIOD = 5e-5;

  private static final double SECONDS_A_MESSAGE = 1.5e-7;
  private static final double MOST_HOURS = 2;

  private final LoadedGraph input;
  private final Duty duty;
  private final Plan plan;
  private final Map<String, Life> firstLives = new HashMap<>();
  private final Map<String, List<Map<LifeMetric, Double>>> figures = new HashMap<>();
  private final SortedMap<Integer, String> failures = new TreeMap<>();
  private final Set<String> warnings = new TreeSet<>();
  private final Set<RadioNote> radioNotes = EnumSet.noneOf(RadioNote.class);

  /**
   * Plays them all.
   *
   * @param progress is given a way to say how far the study is, after every period
   */
  public LifeStudy(
      String source,
      Settings settings,
      List<String> named,
      int seeds,
      Consumer<Supplier<String>> progress,
      Consumer<String> notices) {
    if (Keys.CRASHES.in(settings) > 0) {
      throw new InputException(
          "In a network's life, a node dies only when its battery is empty. Leave faults.crashes at 0.");
    }
    duty = Duty.of(settings);
    plan =
        new Plan(
            settings,
            named.isEmpty() ? USUAL : named.stream().distinct().toList(),
            List.of(source),
            Seeds.from(settings, seeds),
            new TreeMap<>(),
            Map.of());
    List<Task> tasks = plan.tasks();
    try (Runner runner = new Runner(settings, notices)) {
      LoadedGraph read = runner.graph(source, settings);
      if (read.graph().vertices() == 0) {
        throw new InputException("The graph has no vertex, and so no life.");
      }
      List<String> notes = new ArrayList<>();
      Charges.of(read.graph(), notes::add);
      checkHasCharges(read.graph(), notes);
      input = Loading.changed(read, read.graph(), notes);
      refuseHours(runner, tasks.subList(0, plan.algorithms().size()));
      runner.forEach(
          tasks,
          task -> {
            Life life = new Life(runner, task, duty);
            while (!life.isOver() && !Thread.currentThread().isInterrupted()) {
              life.playPeriod();
              progress.accept(
                  () ->
                      "life %s of %s, day %s"
                          .formatted(
                              task.number(),
                              tasks.size(),
                              Math.round(life.periods() * duty.seconds() / Batteries.DAY)));
            }
            add(task, life);
          });
    }
  }

  /** Inputs with no charges are a slip, unless a user's own algorithm may want them. */
  private void checkHasCharges(Graph graph, List<String> notes) {
    if (graph.inputNames().isEmpty() || Charges.column(graph).isPresent()) {
      return;
    }
    if (plan.algorithms().stream()
        .allMatch(name -> name.equals(Life.FIXED) || Catalog.names().contains(name))) {
      throw new InputException(
          "The inputs have no column named charge, but only "
              + String.join(", ", graph.inputNames())
              + ". Give that name to the column with the batteries' levels.");
    }
    notes.add("the inputs have no column named charge, so all batteries start full");
  }

  /** Plays each algorithm's first period, which also finds an election that overruns it. */
  private void refuseHours(Runner runner, List<Task> firstSeed) {
    Graph graph = input.graph();
    // In a random order, a vertex of degree d comes before its neighbours once in d + 1 times.
    double heads =
        IntStream.range(0, graph.vertices())
            .mapToDouble(vertex -> 1.0 / (graph.degree(vertex) + 1))
            .average()
            .orElseThrow();
    double joules =
        duty.joules() * DoubleStream.of(Charges.of(graph, note -> {})).average().orElseThrow();
    double periods = 0;
    double seconds = 0;
    for (Task task : firstSeed) {
      Life trial = new Life(runner, task, duty);
      if (!trial.isOver()) {
        trial.playPeriod();
        double dutyJoules =
            duty.seconds() * (heads * duty.headWatts() + (1 - heads) * duty.memberWatts());
        periods = joules / (dutyJoules + trial.electionJoules() / graph.vertices());
        seconds += periods * (SECONDS_A_PERIOD + SECONDS_A_MESSAGE * trial.electionWork());
      }
    }
    double hours = seconds * plan.seeds().size() / Engines.threads(plan.base()) / 3600;
    if (hours > MOST_HOURS && !Keys.ALLOW_HOURS.in(plan.base())) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "This would take about %,.0f hours, since each life has about %,.0f elections. A longer --every or fewer --seeds makes it quicker. To run it all the same, add --allow-hours.",
              hours,
              periods));
    }
  }

  private synchronized void add(Task task, Life life) {
    String algorithm = task.of().algorithm();
    warnings.addAll(life.warnings());
    radioNotes.addAll(life.radioNotes());
    if (life.failure().isPresent()) {
      failures.put(
          task.number(), algorithm + ", seed " + task.seed() + ": " + life.failure().get());
      return;
    }
    if (task.seed() == plan.seeds().get(0)) {
      firstLives.put(algorithm, life);
    }
    figures
        .computeIfAbsent(algorithm, name -> new ArrayList<>())
        .add(
            Stream.of(LifeMetric.values())
                .collect(Collectors.toMap(metric -> metric, metric -> metric.of(life))));
  }

  /** The graph of the first seed. */
  public LoadedGraph input() {
    return input;
  }

  /** What drained the batteries. */
  public Duty duty() {
    return duty;
  }

  /** What was played. */
  public Plan plan() {
    return plan;
  }

  /** A figure over the seeds of an algorithm, if any of its lives was played to the end. */
  public Optional<Sample.Spread> spread(String algorithm, LifeMetric metric) {
    return Sample.Spread.of(
        figures.getOrDefault(algorithm, List.of()).stream()
            .mapToDouble(life -> requireNonNull(life.get(metric))));
  }

  /** Each algorithm's life under the first seed, unless that failed. */
  public Map<String, Life> firstLives() {
    Map<String, Life> lives = new LinkedHashMap<>();
    plan.algorithms()
        .forEach(
            name ->
                Optional.ofNullable(firstLives.get(name)).ifPresent(life -> lives.put(name, life)));
    return lives;
  }

  /** Why some lives were not played to the end. */
  public Collection<String> failures() {
    return failures.values();
  }

  /** What seemed wrong with a user's code. */
  public Collection<String> warnings() {
    return warnings;
  }

  /** What some election has noted about the radio. */
  public Collection<RadioNote> radioNotes() {
    return radioNotes;
  }
}
