package dev.dormouse.study.sweep;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.graph.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a folder's sweep takes in another that has more algorithms, graphs, seeds or values. */
final class Growth {
  private Growth() {}

  /**
   * The plan that has every run of both. Refuses one whose rows could not share a table with the
   * folder's.
   */
  static SweepPlan of(JsonNode stored, SweepPlan asked, Path folder) {
    JsonNode wanted = asked.identity();
    refuse(
        folder,
        Stream.of("formatVersion", "settings", "vary")
            .filter(part -> !fixed(stored, part).equals(fixed(wanted, part))));
    SortedMap<String, List<String>> varied = new TreeMap<>();
    asked
        .varied()
        .forEach((key, values) -> varied.put(key, union(stored.path("vary").path(key), values)));
    SweepPlan grown =
        new SweepPlan(
            asked.base(),
            union(stored.path("algorithms"), asked.algorithms()),
            union(stored.path("graphs"), asked.graphs()),
            union(stored.path("seeds"), asked.seeds().stream().map(String::valueOf).toList())
                .stream()
                .map(Long::valueOf)
                .toList(),
            varied,
            largestSizes(stored, asked));
    JsonNode files = grown.identity().path("files");
    refuse(
        folder,
        stored
            .path("files")
            .propertyStream()
            .filter(file -> !file.getValue().equals(files.get(file.getKey())))
            .map(file -> "files (" + file.getKey() + ")"));
    return grown;
  }

  /**
   * What of a part may not change. The first seed and the default algorithm only stand for lists.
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
  private static Map<String, Long> largestSizes(JsonNode stored, SweepPlan asked) {
    Map<String, Long> limits = new TreeMap<>(asked.largestSize());
    long largest =
        stored
            .path("graphs")
            .valueStream()
            .mapToLong(graph -> SweepPlan.sizeOf(graph.asText()))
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
