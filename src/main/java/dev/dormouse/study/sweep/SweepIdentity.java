package dev.dormouse.study.sweep;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.catalog.Catalog;
import dev.dormouse.experiment.Key;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.RadioProfiles;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.study.Plan;
import dev.dormouse.support.Hashes;
import dev.dormouse.support.Spelling;
import dev.dormouse.support.Version;
import dev.dormouse.usercode.UserChecker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What {@code sweep.json} holds: all that a folder's rows depend on. It decides whether another
 * plan may share the folder.
 */
final class SweepIdentity {
  /** The version that last wrote to the folder. It is no part of what the rows depend on. */
  private static final String VERSION = "dormouseVersion";

  private static final String SHARD = "shard";

  private SweepIdentity() {}

  static Shard shardOf(JsonNode stored) {
    return stored.has(SHARD) ? Shard.parse(stored.path(SHARD).asText()) : Shard.WHOLE;
  }

  /** That of the whole sweep that a shard is part of. */
  static ObjectNode whole(JsonNode stored) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    stored.properties().forEach(part -> json.set(part.getKey(), part.getValue()));
    return json.put(VERSION, Version.NUMBER).without(SHARD);
  }

  /** The plan that is stored. It needs none of its files. */
  static Plan plan(JsonNode stored) {
    Settings base = Settings.defaults();
    for (Map.Entry<String, JsonNode> setting : stored.path("settings").properties()) {
      base = base.with(setting.getKey(), setting.getValue().asText());
    }
    SortedMap<String, List<String>> varied = new TreeMap<>();
    stored
        .path("vary")
        .properties()
        .forEach(axis -> varied.put(axis.getKey(), union(axis.getValue(), List.of())));
    Map<String, Long> limits = new TreeMap<>();
    stored
        .path("largestSize")
        .properties()
        .forEach(limit -> limits.put(limit.getKey(), limit.getValue().asLong()));
    return new Plan(
        base,
        union(stored.path("algorithms"), List.of()),
        union(stored.path("graphs"), List.of()),
        union(stored.path("seeds"), List.of()).stream().map(Long::valueOf).toList(),
        varied,
        limits);
  }

  /**
   * That of a plan, with a hash for each file. Defaults are left out, as later versions add some.
   */
  static ObjectNode of(Plan plan, Shard shard) {
    ObjectNode json =
        JsonNodeFactory.instance.objectNode().put("formatVersion", SweepFolder.FORMAT_VERSION);
    json.put(VERSION, Version.NUMBER);
    if (!shard.equals(Shard.WHOLE)) {
      json.put(SHARD, shard.toString());
    }
    plan.algorithms().forEach(json.putArray("algorithms")::add);
    plan.graphs().forEach(json.putArray("graphs")::add);
    plan.seeds().stream().map(String::valueOf).forEach(json.putArray("seeds")::add);
    ObjectNode axes = json.putObject("vary");
    plan.varied().forEach((key, values) -> values.forEach(axes.putArray(key)::add));
    ObjectNode sizes = json.putObject("largestSize");
    plan.largestSize().forEach((algorithm, size) -> sizes.put(algorithm, size.toString()));
    plan.base().changes().forEach(json.putObject("settings")::put);
    hashes(plan).forEach(json.putObject("files")::put);
    return json;
  }

  private static Map<String, String> hashes(Plan plan) {
    Map<String, String> hashes = new LinkedHashMap<>();
    plan.graphs().stream()
        .filter(graph -> !GraphSource.isGenerator(graph))
        .forEach(file -> hashes.computeIfAbsent(file, Hashes::ofFile));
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
      UserChecker.of(settings)
          .map(UserChecker::fingerprint)
          .ifPresent(hash -> hashes.put(settings.text(Keys.CHECKER.name()), hash));
      Catalog.find(settings)
          .fingerprint()
          .ifPresent(hash -> hashes.put(Keys.ALGORITHM.in(settings), hash));
    }
    return hashes;
  }

  private static boolean isNamedBy(String setting, Path file) {
    return file.equals(Path.of(setting)) && !Files.isDirectory(file);
  }

  /**
   * The plan that has every run of both. Refuses one whose rows could not share a table with the
   * folder's. The code of an algorithm that is redone may have changed.
   */
  static Plan grow(JsonNode stored, Plan asked, Shard shard, List<String> redo, Path folder) {
    JsonNode wanted = of(asked, shard);
    refuse(
        folder,
        Stream.of("formatVersion", "settings", "vary", SHARD)
            .filter(part -> !fixed(stored, part).equals(fixed(wanted, part))));
    SortedMap<String, List<String>> varied = new TreeMap<>();
    asked
        .varied()
        .forEach((key, values) -> varied.put(key, union(stored.path("vary").path(key), values)));
    Plan grown =
        new Plan(
            asked.base(),
            union(stored.path("algorithms"), asked.algorithms()),
            union(stored.path("graphs"), asked.graphs()),
            union(stored.path("seeds"), asked.seeds().stream().map(String::valueOf).toList())
                .stream()
                .map(Long::valueOf)
                .toList(),
            varied,
            largestSizes(stored, asked));
    checkRedo(grown, redo);
    JsonNode files;
    try {
      files = of(grown, shard).path("files");
    } catch (InputException e) {
      throw new InputException(
          e.getMessage()
              + " The sweep in "
              + folder
              + " has rows that need it. Restore it, or give another folder.",
          e);
    }
    List<String> changed =
        stored
            .path("files")
            .propertyStream()
            .filter(file -> !file.getValue().equals(files.get(file.getKey())))
            .map(Map.Entry::getKey)
            .filter(
                name ->
                    !redo.contains(name)
                        && (redo.isEmpty()
                            || !name.equals(asked.base().text(Keys.CLASSPATH.name()))))
            .toList();
    List<String> edited = changed.stream().filter(grown.algorithms()::contains).toList();
    if (!edited.isEmpty()) {
      throw new InputException(
          "%s has rows of an earlier version of %s. Add --redo %s to run them again and keep all other rows, or give another folder."
              .formatted(folder, String.join(" and ", edited), String.join(",", edited)));
    }
    refuse(folder, changed.stream().map(name -> "files (" + name + ")"));
    return grown;
  }

  static void checkRedo(Plan plan, List<String> redo) {
    for (String name : redo) {
      if (!plan.algorithms().contains(name)) {
        throw new InputException(
            "--redo names "
                + name
                + ", which is no algorithm of this sweep. "
                + Spelling.hint(name, plan.algorithms()));
      }
    }
  }

  /**
   * The entries of a part that may not change. The settings seed and algorithm may, since they are
   * only the defaults for the lists of seeds and algorithms.
   */
  private static Set<String> fixed(JsonNode identity, String part) {
    JsonNode value = identity.path(part);
    return value.isObject()
        ? value
            .propertyStream()
            .filter(entry -> !Set.of("seed", "algorithm").contains(entry.getKey()))
            .map(entry -> entry.getKey() + "=" + entry.getValue().asText())
            .collect(Collectors.toSet())
        : Set.of(value.asText());
  }

  private static void refuse(Path folder, Stream<String> differences) {
    String named = differences.collect(joining(", "));
    if (!named.isEmpty()) {
      throw new InputException(
          folder
              + " belongs to another sweep, which differs in: "
              + named
              + ". Give another folder.");
    }
  }

  private static List<String> union(JsonNode stored, List<String> asked) {
    return Stream.concat(stored.valueStream().map(JsonNode::asText), asked.stream())
        .distinct()
        .toList();
  }

  /** A limit never falls below a size that the folder has planned. */
  private static Map<String, Long> largestSizes(JsonNode stored, Plan asked) {
    Map<String, Long> limits = new TreeMap<>(asked.largestSize());
    long largest =
        stored
            .path("graphs")
            .valueStream()
            .mapToLong(graph -> Plan.sizeOf(graph.asText()))
            .max()
            .orElse(0);
    for (String algorithm : union(stored.path("algorithms"), List.of())) {
      long before = stored.path("largestSize").path(algorithm).asLong(Long.MAX_VALUE);
      if (limits.containsKey(algorithm)) {
        limits.merge(algorithm, Math.min(before, largest), Math::max);
      } else if (before < Long.MAX_VALUE && !asked.algorithms().contains(algorithm)) {
        limits.put(algorithm, before);
      }
    }
    return limits;
  }
}
