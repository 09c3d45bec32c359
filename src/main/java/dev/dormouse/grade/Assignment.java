package dev.dormouse.grade;

import static java.util.stream.Collectors.joining;

import dev.dormouse.catalog.Setup;
import dev.dormouse.experiment.Key;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.study.Seeds;
import dev.dormouse.study.search.Families;
import dev.dormouse.study.search.SearchRequest;
import dev.dormouse.study.search.Trial;
import dev.dormouse.support.Hashes;
import dev.dormouse.support.Version;
import dev.dormouse.usercode.CodeFinder;
import dev.dormouse.usercode.UserCode;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * What every submission is held to. Its files have short names, under which each submission's JVM
 * gets a copy. Internal.
 *
 * @param settings those that differ from the defaults
 * @param graphs the graphs that a submission is also searched on, and then measured on
 * @param measured the runs that give its figures
 * @param files the whole path of each file and folder, by its short name
 */
public record Assignment(
    Map<String, String> settings,
    List<String> graphs,
    List<Measured> measured,
    Map<String, String> files) {
  /** The size of the graph that is used if none is named. */
  private static final int USUAL_VERTICES = 200;

  /** One run on a graph of the assignment's class. */
  record Measured(String graph, long seed) {}

  /**
   * It reads the graphs and compiles the checker, so that a teacher's slip is not blamed on the
   * students.
   */
  public static Assignment of(SearchRequest search, Consumer<String> notices) {
    List<String> graphs = new ArrayList<>();
    for (String graph : search.graphs()) {
      if (measuredOn(graph, search).isEmpty()) {
        notices.accept("Left out %s, as it is not in the class %s.".formatted(graph, search.on()));
      } else {
        graphs.add(graph);
      }
    }
    if (graphs.isEmpty()) {
      graphs.add(
          Families.sparse(USUAL_VERTICES, search.on())
              .orElse("path:n=" + (1 + Math.min(1, search.on().maxDegree()))));
    }
    Settings given = Keys.STRICT.set(search.settings(), "true");
    check(given);
    List<Path> read =
        new ArrayList<>(CodeFinder.checker(given).map(UserCode::files).orElse(List.of()));
    graphs.stream()
        .filter(graph -> !GraphSource.isGenerator(graph))
        .map(Path::of)
        .forEach(read::add);
    Map<String, String> settings = given.changes();
    settings
        .keySet()
        .removeAll(Set.of(Keys.ALGORITHM.name(), Keys.RADIO.name(), Keys.TURN_TIME.name()));
    Stream.of(Keys.ON, Keys.RUNS, Keys.GRADE_TIME, Keys.GRADE_MEBIBYTES)
        .forEach(key -> settings.put(key.name(), given.text(key.name())));
    // A submission's JVM works in another folder.
    Keys.PYTHON
        .in(given)
        .map(
            program ->
                Path.of(program).getNameCount() > 1 ? whole(Path.of(program)).toString() : program)
        .ifPresent(program -> settings.put(Keys.PYTHON.name(), program));
    settings.putIfAbsent(Keys.ALLOW.name(), "none");
    List<Key<?>> naming =
        Keys.all().stream()
            .filter(key -> settings.containsKey(key.name()) && !key.files(given).isEmpty())
            .toList();
    naming.forEach(key -> read.addAll(key.files(given)));
    Function<Path, String> shortName = shortNames(read);
    naming.forEach(
        key ->
            settings.put(
                key.name(),
                key.files(given).stream().map(shortName).collect(joining(File.pathSeparator))));
    Map<String, String> files = new TreeMap<>();
    read.forEach(file -> files.put(shortName.apply(file), whole(file).toString()));
    UnaryOperator<String> shortened =
        graph -> GraphSource.isGenerator(graph) ? graph : shortName.apply(Path.of(graph));
    List<Measured> measured =
        graphs.stream()
            .flatMap(graph -> measuredOn(graph, search).stream())
            .map(run -> new Measured(shortened.apply(run.graph()), run.seed()))
            .toList();
    return new Assignment(settings, graphs.stream().map(shortened).toList(), measured, files);
  }

  private static void check(Settings given) {
    if (Keys.PROBLEM.in(given).isEmpty() && Keys.CHECKER.in(given).isEmpty()) {
      throw new InputException("Give --problem or --checker, so that no submission judges itself.");
    } else if (ToolProvider.getSystemJavaCompiler() == null) {
      throw new InputException(
          "Grading needs a JDK to compile the submissions, and this is only a JRE.");
    }
  }

  private static Path whole(Path file) {
    return file.toAbsolutePath().normalize();
  }

  /** Names some files from the deepest folder that holds them all. */
  private static Function<Path, String> shortNames(List<Path> files) {
    int shared = 0;
    while (sharesFolders(files, shared + 1)) {
      shared++;
    }
    int first = shared;
    return file -> whole(file).subpath(first, whole(file).getNameCount()).toString();
  }

  private static boolean sharesFolders(List<Path> files, int count) {
    return files.stream().allMatch(file -> whole(file).getNameCount() > count)
        && files.stream().map(file -> whole(file).subpath(0, count)).distinct().count() == 1;
  }

  private static List<Measured> measuredOn(String source, SearchRequest search) {
    Settings given = search.settings();
    LoadedGraph input = given.load(source);
    new Setup(given, input.graph());
    Keys.SOURCE
        .in(given)
        .filter(name -> !name.equals(Keys.ANY_SOURCE))
        .ifPresent(name -> Graphs.named(input.graph(), name, Keys.SOURCE.name()));
    Trial first =
        new Trial(
            source, Optional.of(input).filter(file -> !GraphSource.isGenerator(source)), given);
    return Seeds.from(given, Keys.GRADE_SEEDS.in(given)).stream()
        .flatMap(seed -> first.withSeed(seed).inClass().stream())
        .map(trial -> new Measured(trial.source(), trial.settings().seed()))
        .toList();
  }

  /** The processor time of a submission's JVM. */
  long seconds() {
    return Keys.GRADE_TIME.in(asSettings()).toSeconds();
  }

  /** Its heap. */
  long mebibytes() {
    return Keys.GRADE_MEBIBYTES.in(asSettings());
  }

  /** The settings of every run. */
  Settings asSettings() {
    Settings all = Keys.ENGINE.set(Keys.THREADS.set(Settings.defaults(), "1"), "sequential");
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      all = all.with(setting.getKey(), setting.getValue());
    }
    return all;
  }

  /** A hash of all that a grade depends on, apart from the submission. */
  String fingerprint() {
    return Hashes.ofText(
        Version.NUMBER
            + this
            + files.values().stream().map(Path::of).map(Hashes::ofTree).collect(joining()));
  }
}
