package dev.dormouse.study.sweep;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.generate.Generators;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.study.Case;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/**
 * What a sweep's cases differ in: their graphs, a generator's parameters, and settings. Each of
 * those that is a number can be the x-axis of a chart. The cases that differ only in that number
 * are one series.
 */
public final class Axes {
  private static final String GRAPH = "graph";

  /** A case's series, and its place along an axis. */
  public record Place(String algorithm, String conditions, String at) {
    /** The algorithm with its conditions. */
    public String series() {
      return conditions.isEmpty() ? algorithm : algorithm + ", " + conditions;
    }
  }

  private final Map<Case, Map<String, String>> coordinates = new LinkedHashMap<>();

  private final boolean namesDiffer;
  private final UnaryOperator<String> label;

  /** Those of some cases. */
  public Axes(Collection<Case> cases) {
    this(cases, UnaryOperator.identity());
  }

  /** The same, where the series call each algorithm and setting by some label. */
  public Axes(Collection<Case> cases, UnaryOperator<String> label) {
    this.label = label;
    Set<String> graphs = cases.stream().map(Case::graph).collect(Collectors.toSet());
    namesDiffer =
        graphs.stream().map(graph -> new File(graph).getName()).distinct().count() == graphs.size();
    for (Case one : cases) {
      Map<String, String> own = new LinkedHashMap<>();
      if (GraphSource.isGenerator(one.graph())) {
        own.put(GRAPH, StringUtils.substringBefore(one.graph(), ":"));
        Generators.parameters(StringUtils.substringAfter(one.graph(), ":")).stream()
            .map(part -> part.split("=", 2))
            .filter(pair -> pair.length == 2)
            .forEach(pair -> own.put(pair[0].strip(), pair[1].strip()));
      } else if (one.family().contains(Case.SIZE)) {
        own.put(GRAPH, name(one.family()));
        own.put("n", Long.toString(one.size()));
      } else {
        own.put(GRAPH, name(one.graph()));
      }
      own.putAll(one.varied());
      coordinates.put(one, own);
    }
  }

  /** A file goes by its own name, unless another has that too. */
  private String name(String graph) {
    return namesDiffer ? new File(graph).getName() : graph;
  }

  private List<String> values(String key) {
    return coordinates.values().stream()
        .flatMap(own -> Stream.ofNullable(own.get(key)))
        .distinct()
        .toList();
  }

  /**
   * The keys that take several values, all of them numbers. Of those that change together, the
   * first stands for all.
   */
  public List<String> numeric() {
    List<String> axes = new ArrayList<>();
    coordinates.values().stream()
        .flatMap(own -> own.keySet().stream())
        .distinct()
        .filter(
            key ->
                !key.equals(GRAPH)
                    && values(key).size() > 1
                    && values(key).stream().allMatch(Numbers::isPlain))
        .forEach(
            key -> {
              if (axes.stream().noneMatch(axis -> follows(key, axis) && follows(axis, key))) {
                axes.add(key);
              }
            });
    return axes;
  }

  /** Whether an axis fixes a key, among the cases that lie on it. */
  private boolean follows(String key, String axis) {
    return coordinates.values().stream()
            .filter(own -> own.containsKey(axis))
            .map(own -> List.of(own.getOrDefault(axis, ""), own.getOrDefault(key, "")))
            .distinct()
            .count()
        == values(axis).size();
  }

  /** Whether there are files to tell apart, or cases that lie on no axis. */
  public boolean needNames() {
    List<String> axes = numeric();
    return coordinates.keySet().stream()
                .filter(one -> !one.family().contains(Case.SIZE))
                .map(Case::graph)
                .filter(graph -> !GraphSource.isGenerator(graph))
                .distinct()
                .count()
            > 1
        || coordinates.values().stream().anyMatch(own -> axes.stream().noneMatch(own::containsKey));
  }

  /** The place of each case that lies on an axis. */
  public Map<Case, Place> along(String axis) {
    List<String> naming =
        coordinates.values().stream()
            .flatMap(own -> own.keySet().stream())
            .distinct()
            .filter(key -> key.equals(GRAPH) ? values(GRAPH).size() > 1 : !follows(key, axis))
            .toList();
    Map<Case, Place> places = new LinkedHashMap<>();
    coordinates.forEach(
        (one, own) -> {
          if (own.containsKey(axis)) {
            places.put(
                one,
                new Place(label.apply(one.algorithm()), conditions(one, naming), own.get(axis)));
          }
        });
    return places;
  }

  /** Some of a case's coordinates. A family's label stands for its generator and its parameters. */
  private String conditions(Case one, List<String> keys) {
    Map<String, String> own = requireNonNull(coordinates.get(one));
    Optional<String> family =
        Optional.of(label.apply(one.family())).filter(text -> !text.equals(one.family()));
    Stream<String> others =
        keys.stream()
            .filter(own::containsKey)
            .filter(key -> family.isEmpty() || key.equals("n") || one.varied().containsKey(key))
            .map(
                key ->
                    key.equals(GRAPH)
                        ? label.apply(requireNonNull(own.get(key)))
                        : label.apply(key) + "=" + own.get(key));
    return Stream.concat(family.stream(), others).collect(joining(", "));
  }

  /** The generator of a case that lies on an axis, without the parameters that change along it. */
  String family(Case one, String axis) {
    if (one.family().contains(Case.SIZE)) {
      return one.family();
    }
    Map<String, String> own = requireNonNull(coordinates.get(one));
    String rest =
        own.entrySet().stream()
            .filter(
                entry -> !entry.getKey().equals(GRAPH) && !one.varied().containsKey(entry.getKey()))
            .filter(entry -> values(entry.getKey()).size() == 1 || !follows(entry.getKey(), axis))
            .map(Map.Entry::toString)
            .collect(joining(","));
    return own.get(GRAPH) + (rest.isEmpty() ? "" : ":" + rest);
  }

  /** The place of each case among the graphs' names. */
  public Map<Case, Place> byName() {
    Map<Case, Place> places = new LinkedHashMap<>();
    coordinates
        .keySet()
        .forEach(
            one ->
                places.put(
                    one,
                    new Place(
                        label.apply(one.algorithm()),
                        Strings.CS.removeStart(one.variedText(label), ", "),
                        label.apply(one.graph()).equals(one.graph())
                            ? name(one.graph())
                            : label.apply(one.graph()))));
    return places;
  }
}
