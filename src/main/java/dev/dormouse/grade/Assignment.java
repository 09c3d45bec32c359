package dev.dormouse.grade;

import static java.util.stream.Collectors.joining;

import dev.dormouse.catalog.Setup;
import dev.dormouse.catalog.Subroutines;
import dev.dormouse.experiment.Key;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.study.Seeds;
import dev.dormouse.study.search.SearchRequest;
import dev.dormouse.support.Hashes;
import dev.dormouse.support.Spelling;
import dev.dormouse.support.Version;
import dev.dormouse.usercode.UserChecker;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ToolProvider;

/**
 * What every submission is held to. Internal.
 *
 * @param settings those that differ from the defaults
 * @param graphs the graphs that a submission is also searched on, and then measured on
 * @param runs the budget of the search
 * @param connected whether the search tries only connected graphs
 * @param seeds how many runs are measured on each graph
 * @param allowed the bundled algorithms that may be used as subroutines
 * @param seconds the processor time of a submission's JVM
 * @param mebibytes its heap
 */
public record Assignment(
    Map<String, String> settings,
    List<String> graphs,
    int runs,
    boolean connected,
    int seeds,
    List<String> allowed,
    long seconds,
    long mebibytes) {
  /**
   * A submission's JVM works in a temporary folder, so the files are named by their whole paths.
   */
  public static Assignment of(
      SearchRequest search, int seeds, List<String> allowed, Duration time, long mebibytes) {
    Settings given = Keys.STRICT.set(search.settings(), "true");
    if (Keys.PROBLEM.in(given).isEmpty() && Keys.CHECKER.in(given).isEmpty()) {
      throw new InputException("Give --problem or --checker, so that no submission judges itself.");
    } else if (ToolProvider.getSystemJavaCompiler() == null) {
      throw new InputException(
          "Grading needs a JDK to compile the submissions, and this is only a JRE.");
    }
    for (String name : allowed) {
      if (!Subroutines.names().contains(name)) {
        throw new InputException(
            "--allow names "
                + name
                + ", which is no bundled algorithm. "
                + Spelling.hint(name, Subroutines.names()));
      }
    }
    Seeds.from(given, seeds);
    Map<String, String> settings = given.changes();
    settings
        .keySet()
        .removeAll(Set.of(Keys.ALGORITHM.name(), Keys.RADIO.name(), Keys.TURN_TIME.name()));
    for (Key<?> key : Keys.all()) {
      List<Path> files = key.files(given);
      if (!files.isEmpty() && settings.containsKey(key.name())) {
        settings.put(
            key.name(),
            files.stream()
                .map(file -> file.toAbsolutePath().toString())
                .collect(joining(File.pathSeparator)));
      }
    }
    List<String> graphs =
        search.graphs().stream()
            .map(
                graph ->
                    GraphSource.isGenerator(graph)
                        ? graph
                        : Path.of(graph).toAbsolutePath().toString())
            .toList();
    return new Assignment(
        settings,
        graphs,
        search.runs(),
        search.connected(),
        seeds,
        allowed,
        time.toSeconds(),
        mebibytes);
  }

  /** The settings of every run. */
  Settings asSettings() {
    Settings all = Keys.ENGINE.set(Keys.THREADS.set(Settings.defaults(), "1"), "sequential");
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      all = all.with(setting.getKey(), setting.getValue());
    }
    return all;
  }

  /**
   * A hash of all that a grade depends on, apart from the submission. It reads the graphs and
   * compiles the checker, so that a teacher's slip is not blamed on the students.
   */
  String fingerprint() {
    Settings all = asSettings();
    List<String> parts = new ArrayList<>(List.of(Version.NUMBER, toString()));
    for (String graph : graphs) {
      new Setup(all, all.load(graph).graph());
      parts.add(GraphSource.isGenerator(graph) ? "" : Hashes.ofFile(graph));
    }
    UserChecker.of(all).ifPresent(checker -> parts.add(checker.fingerprint()));
    Keys.all().stream()
        .flatMap(key -> key.files(all).stream())
        .forEach(file -> parts.add(Hashes.ofTree(file)));
    return Hashes.ofText(parts.toString());
  }
}
