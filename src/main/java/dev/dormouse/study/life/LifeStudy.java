package dev.dormouse.study.life;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.experiment.Batteries;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Arcs;
import dev.dormouse.graph.Charges;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.Loading;
import dev.dormouse.run.Engines;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Row;
import dev.dormouse.study.Runner;
import dev.dormouse.study.Seeds;
import dev.dormouse.study.Summary;
import dev.dormouse.study.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
  private final Supply supply;
  private final Plan plan;
  private final Summary summary;
  private final FirstDeaths firstDeaths = new FirstDeaths();

  /** The lives under the first seed, by their runs' numbers. */
  private final SortedMap<Integer, Life> firstLives = new ConcurrentSkipListMap<>();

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
            Map.of(),
            List.of());
    List<Task> tasks = plan.tasks();
    summary = new Summary(tasks);
    try (Runner runner = new Runner(settings, notices)) {
      LoadedGraph read = runner.graph(source, settings);
      supply = new Supply(read.graph(), settings);
      List<String> notes = new ArrayList<>();
      Charges.of(read.graph(), notes::add);
      checkHasCharges(read.graph(), notes);
      noteSupply(read.graph(), notes);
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

  /**
   * Inputs with no charges are a slip, unless they name mains nodes, or a user's own algorithm may
   * want them.
   */
  private void checkHasCharges(Graph graph, List<String> notes) {
    if (graph.inputNames().isEmpty() || Charges.column(graph).isPresent()) {
      return;
    }
    boolean namesSupply =
        Stream.of(Keys.MAINS, Keys.GATEWAY)
            .flatMap(key -> key.in(plan.base()).stream())
            .anyMatch(graph.inputNames()::contains);
    if (!namesSupply
        && plan.algorithms().stream()
            .allMatch(name -> name.equals(Life.FIXED) || Catalog.names().contains(name))) {
      throw new InputException(
          "The inputs have no column named charge, but only "
              + String.join(", ", graph.inputNames())
              + ". Give that name to the column with the batteries' levels.");
    }
    notes.add("the inputs have no column named charge, so all batteries start full");
  }

  private void noteSupply(Graph graph, List<String> notes) {
    if (graph.inputNames().contains(Charges.MAINS) && Keys.MAINS.in(plan.base()).isEmpty()) {
      notes.add(
          "the inputs have a column mains, but its nodes run on batteries here."
              + " To put them on the mains, give --mains mains");
    }
  }

  /** The ids of the nodes that have no path to a gateway from the start. */
  public List<String> cutOff() {
    return supply.cutOff(input.graph()).stream().mapToObj(input.graph()::id).toList();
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
        seconds += periods * (SECONDS_A_PERIOD + SECONDS_A_MESSAGE * trial.elections().work());
      }
    }
    double hours = seconds * plan.seeds().size() / Engines.threads(plan.base()) / 3600;
    if (hours > MOST_HOURS && !Keys.ALLOW_HOURS.in(plan.base())) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "This would take about %,.0f hours, since each life has about %,.0f elections. A longer"
                  + " --every or fewer --seeds makes it quicker. To run it all the same, add --allow-hours.",
              hours,
              periods));
    }
  }

  private void add(Task task, Life life) {
    Row row = LifeRow.of(task, life);
    summary.add(row);
    if (!row.isFailure()
        && Arrays.equals(Arcs.neighbours(life.graph()), Arcs.neighbours(input.graph()))) {
      firstDeaths.add(life);
    }
    if (task.seed() == plan.seeds().get(0) && !row.isFailure()) {
      firstLives.put(task.number(), life);
    }
  }

  /** The graph of the first seed. */
  public LoadedGraph input() {
    return input;
  }

  /** The mains nodes of that graph. */
  public Supply supply() {
    return supply;
  }

  /** What drained the batteries. */
  public Duty duty() {
    return duty;
  }

  /** What was played. */
  public Plan plan() {
    return plan;
  }

  /** The lives, gathered over their seeds. */
  public Summary summary() {
    return summary;
  }

  /** Who died first, in the lives that were played on the first seed's graph. */
  public FirstDeaths firstDeaths() {
    return firstDeaths;
  }

  /** Each algorithm's life under the first seed, unless that failed. */
  public Collection<Life> firstLives() {
    return firstLives.values();
  }
}
