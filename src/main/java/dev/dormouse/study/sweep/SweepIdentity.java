package dev.dormouse.study.sweep;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.experiment.Key;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.RadioProfiles;
import dev.dormouse.experiment.Settings;
import dev.dormouse.study.Plan;
import dev.dormouse.support.Hashes;
import dev.dormouse.usercode.CodeFinder;
import dev.dormouse.usercode.UserCode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * All that a folder's rows depend on, as {@code sweep.json} holds it. It decides whether another
 * sweep may share the folder.
 *
 * @param vary the values of each setting that varies
 * @param largestSize for some algorithms, the largest n that they run on
 * @param settings those that differ from the defaults, since later versions add defaults
 * @param files a hash of each file that the runs read
 */
record SweepIdentity(
    int formatVersion,
    Shard shard,
    List<String> algorithms,
    List<String> graphs,
    List<Long> seeds,
    Map<String, List<String>> vary,
    Map<String, Long> largestSize,
    List<String> families,
    Map<String, String> settings,
    Map<String, String> files) {

  /**
   * Begins the entry of {@code files} for the classes from the {@code --classpath} that some code
   * uses.
   */
  static final String HELPERS_OF = "the helper classes of ";

  /**
   * A part in which two sweeps differ.
   *
   * @param part its name in {@code sweep.json}
   * @param entry the name of the setting or file that differs; empty in a part that has no names
   */
  record Difference(String part, String entry) {
    /** Some differences, each part with its entries in brackets. */
    static String describe(List<Difference> differences) {
      return differences.stream()
          .collect(
              groupingBy(
                  Difference::part, LinkedHashMap::new, mapping(Difference::entry, joining(", "))))
          .entrySet()
          .stream()
          .map(
              part ->
                  part.getKey() + (part.getValue().isEmpty() ? "" : " (" + part.getValue() + ")"))
          .collect(joining(", "));
    }
  }

  /** That of a plan. It reads every file that the runs will read. */
  static SweepIdentity of(Plan plan, Shard shard) {
    return new SweepIdentity(
        SweepFolder.FORMAT_VERSION,
        shard,
        plan.algorithms(),
        plan.graphs(),
        plan.seeds(),
        plan.varied(),
        plan.largestSize(),
        plan.families(),
        plan.base().changes(),
        hashes(plan));
  }

  private static Map<String, String> hashes(Plan plan) {
    Map<String, String> hashes = new LinkedHashMap<>();
    plan.files().forEach(file -> hashes.computeIfAbsent(file, Hashes::ofFile));
    for (Settings settings : plan.allSettings()) {
      for (Key<?> key : Keys.all()) {

        String given = settings.text(key.name());
        if (key.affectsResult()
            && key.files(settings).stream().anyMatch(file -> isNamedBy(given, file))) {
          hashes.computeIfAbsent(given, Hashes::ofFile);
        }
      }
      // A profile that is given by name may lie in a folder or in the jar, so its figures stand for
      // it.
      String radio = Keys.RADIO.in(settings);
      hashes.computeIfAbsent("radio " + radio, name -> RadioProfiles.fingerprint(radio));
      CodeFinder.checker(settings)
          .ifPresent(code -> addCode(hashes, settings.text(Keys.CHECKER.name()), code));
      Catalog.find(settings)
          .userCode()
          .ifPresent(code -> addCode(hashes, Keys.ALGORITHM.in(settings), code));
    }
    return hashes;
  }

  /**
   * The helpers have an entry of their own, since older folders have the code's hash without them.
   */
  private static void addCode(Map<String, String> hashes, String name, UserCode code) {
    hashes.put(
        name, code.fingerprint() + code.runtime().map(runtime -> " under " + runtime).orElse(""));
    hashes.computeIfAbsent(HELPERS_OF + name, entry -> code.helpersFingerprint().orElse(null));
  }

  private static boolean isNamedBy(String setting, Path file) {
    return file.equals(Path.of(setting)) && !Files.isDirectory(file);
  }

  /** That of the whole sweep that a shard is part of. */
  SweepIdentity whole() {
    return new SweepIdentity(
        formatVersion,
        Shard.WHOLE,
        algorithms,
        graphs,
        seeds,
        vary,
        largestSize,
        families,
        settings,
        files);
  }

  /** The plan. It needs none of its files. */
  Plan plan() {
    Settings base = Settings.defaults();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      base = base.with(setting.getKey(), setting.getValue());
    }
    return new Plan(base, algorithms, graphs, seeds, new TreeMap<>(vary), largestSize, families);
  }

  /** All in which another differs. */
  List<Difference> differences(SweepIdentity other) {
    return Stream.of(
            inValue("formatVersion", formatVersion, other.formatVersion),
            inValue("shard", shard, other.shard),
            inValue("algorithms", algorithms, other.algorithms),
            inValue("graphs", graphs, other.graphs),
            inValue("seeds", seeds, other.seeds),
            inEntries("vary", vary, other.vary),
            inEntries("largestSize", largestSize, other.largestSize),
            inEntries("settings", settings, other.settings),
            inEntries("files", files, other.files))
        .flatMap(part -> part)
        .toList();
  }

  private static <T> Stream<Difference> inValue(String part, T one, T other) {
    return one.equals(other) ? Stream.empty() : Stream.of(new Difference(part, ""));
  }

  private static <T> Stream<Difference> inEntries(
      String part, Map<String, T> one, Map<String, T> other) {
    return Stream.concat(one.keySet().stream(), other.keySet().stream())
        .distinct()
        .filter(entry -> !Objects.equals(one.get(entry), other.get(entry)))
        .map(entry -> new Difference(part, entry));
  }
}
