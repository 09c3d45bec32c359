package dev.dormouse.grade;

import static java.util.stream.Collectors.joining;

import dev.dormouse.catalog.Setup;
import dev.dormouse.catalog.Subroutines;
import dev.dormouse.experiment.Key;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.study.Seeds;
import dev.dormouse.study.search.SearchRequest;
import dev.dormouse.support.Hashes;
import dev.dormouse.support.Spelling;
import dev.dormouse.support.Version;
import dev.dormouse.usercode.CodeFinder;
import dev.dormouse.usercode.UserCode;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import javax.tools.ToolProvider;

/**
 * What every submission is held to. Its files have short names, under which each submission's JVM
 * gets a copy. Internal.
 *
 * @param settings those that differ from the defaults
 * @param graphs the graphs that a submission is also searched on, and then measured on
 * @param runs the budget of the search
 * @param connected whether the search tries only connected graphs
 * @param seeds for each graph, those under which it is measured
 * @param seconds the processor time of a submission's JVM
 * @param mebibytes its heap
 * @param files the whole path of each file and folder, by its short name
 */
public record Assignment(
    Map<String, String> settings,
    List<String> graphs,
    int runs,
    boolean connected,
    List<List<Long>> seeds,
    long seconds,
    long mebibytes,
    Map<String, String> files) {
  /** How many seeds are tried for each graph that is wanted from a generator. */
  private static final int MOST_DRAWS = 200;

  /**
   * It reads the graphs and compiles the checker, so that a teacher's slip is not blamed on the
   * students.
   */
  public static Assignment of(SearchRequest search, int seeds, Duration time, long mebibytes) {
    Settings given = Keys.STRICT.set(search.settings(), "true");
    check(given);
    List<Path> read =
        new ArrayList<>(CodeFinder.checker(given).map(UserCode::files).orElse(List.of()));
    search.graphs().stream()
        .filter(graph -> !GraphSource.isGenerator(graph))
        .map(Path::of)
        .forEach(read::add);
    Map<String, String> settings = given.changes();
    settings
        .keySet()
        .removeAll(Set.of(Keys.ALGORITHM.name(), Keys.RADIO.name(), Keys.TURN_TIME.name()));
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
    return new Assignment(
        settings,
        search.graphs().stream()
            .map(graph -> GraphSource.isGenerator(graph) ? graph : shortName.apply(Path.of(graph)))
            .toList(),
        search.runs(),
        search.connected(),
        search.graphs().stream().map(graph -> seedsOf(graph, search, seeds)).toList(),
        time.toSeconds(),
        mebibytes,
        files);
  }

  private static void check(Settings given) {
    if (Keys.PROBLEM.in(given).isEmpty() && Keys.CHECKER.in(given).isEmpty()) {
      throw new InputException("Give --problem or --checker, so that no submission judges itself.");
    } else if (ToolProvider.getSystemJavaCompiler() == null) {
      throw new InputException(
          "Grading needs a JDK to compile the submissions, and this is only a JRE.");
    }
    for (String name : Keys.ALLOW.in(given).orElse(List.of())) {
      if (!Subroutines.names().contains(name)) {
        throw new InputException(
            "--allow names "
                + name
                + ", which is no bundled algorithm. "
                + Spelling.hint(name, Subroutines.names()));
      }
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

  /** The first seeds under which a graph is one that the assignment is about. */
  private static List<Long> seedsOf(String source, SearchRequest search, int count) {
    Settings given = search.settings();
    new Setup(given, given.load(source).graph());
    boolean generated = GraphSource.isGenerator(source);
    List<Long> seeds =
        Seeds.from(given, generated ? MOST_DRAWS * count : count).stream()
            .filter(
                seed ->
                    !search.connected()
                        || Graphs.isConnected(Keys.SEED.set(given, "" + seed).load(source).graph()))
            .limit(count)
            .toList();
    if (seeds.size() < count) {
      throw new InputException(
          source
              + (generated ? " is hardly ever" : " is not")
              + " connected, so under --connected nothing can be measured on it. Give another graph.");
    }
    return seeds;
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
