package dev.dormouse.study.sweep;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import dev.dormouse.catalog.Catalog;
import dev.dormouse.experiment.ConfigFiles;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.generate.EdgesText;
import dev.dormouse.graph.generate.Generators;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.study.Case;
import dev.dormouse.study.Plan;
import dev.dormouse.support.Shell;
import dev.dormouse.support.Spelling;
import dev.dormouse.usercode.UserAlgorithm;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A sweep as a user writes it, in a file's {@code sweep} block or in flags, which win. */
public final class SweepRequest {
  private static final String DEFAULT_FAMILY = "gnp:degree=10";
  private static final List<String> LISTS = List.of("algorithms", "graphs", "sizes", "seeds");
  private static final Pattern POWERS =
      Pattern.compile("(\\d{1,4})\\^(\\d{1,2})(?:\\.\\.\\1\\^(\\d{1,2}))?");
  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,18})\\.\\.(-?\\d{1,18})");
  private static final int MOST_SEEDS = 100_000;

  private final Map<String, List<String>> lists = new HashMap<>();
  private final SortedMap<String, List<String>> varied = new TreeMap<>();
  private final Map<String, List<String>> over = new LinkedHashMap<>();
  private final Map<String, Long> largestSize = new TreeMap<>();

  /** Takes a file's {@code sweep} block, and returns the settings with its other blocks applied. */
  public Settings read(Path file, Settings defaults) {
    Config all = ConfigFiles.read(file);
    if (all.root().get("sweep") instanceof ConfigObject block) {
      ConfigFiles.forEachValue(block, "", this::take);
      return defaults.with(all.withoutPath("sweep"));
    }
    return defaults.with(all);
  }

  private void take(String key, ConfigValue value) {
    List<String> values =
        value.unwrapped() instanceof List<?> list
            ? list.stream().map(String::valueOf).toList()
            : List.of(String.valueOf(value.unwrapped()));
    List<String> path = ConfigUtil.splitPath(key);
    String below = String.join(".", path.subList(1, path.size()));
    if (key.equals("seeds") && value.valueType() == ConfigValueType.LIST) {
      lists.put(
          key,
          values.stream().map(seed -> seed.contains("..") ? seed : seed + ".." + seed).toList());
    } else if (key.equals("graphs")) {
      lists.put(
          key, values.stream().map(graph -> ConfigFiles.located(graph, value, false)).toList());
    } else if (LISTS.contains(key)) {
      lists.put(key, values);
    } else if (path.get(0).equals("vary") && !below.isEmpty()) {
      varied.put(below, values);
    } else if (path.get(0).equals("over") && !below.isEmpty()) {
      over.put(below, values);
    } else if (path.get(0).equals("largest-size") && values.size() == 1) {

      largestSize.put(below, sizes(values.get(0)).max().orElseThrow());
    } else if (!(key.equals("format-version") && values.equals(List.of("1")))) {
      List<String> known =
          Stream.concat(LISTS.stream(), Stream.of("vary", "over", "largest-size")).toList();
      throw new InputException(
          ConfigFiles.where(value)
              + "A sweep of format 1 has no "
              + key
              + " = "
              + String.join(", ", values)
              + ". "
              + Spelling.hint(key, known));
    }
  }

  /** Replaces the algorithms, graphs, sizes or seeds, unless no value is given. */
  public SweepRequest with(String key, List<String> values) {
    if (!values.isEmpty()) {
      lists.put(key, values);
    }
    return this;
  }

  /** Varies some settings, from texts such as {@code key=a,b}. */
  public void vary(List<String> assignments) {
    varied.putAll(axes("--vary", assignments));
  }

  /** Fills {@code {key}} in the graphs with each value of such texts. */
  public void over(List<String> assignments) {
    over.putAll(axes("--over", assignments));
  }

  private List<String> filled(List<String> patterns) {
    List<String> graphs = patterns;
    for (Map.Entry<String, List<String>> axis : over.entrySet()) {
      String gap = "{" + axis.getKey() + "}";
      if (graphs.stream().noneMatch(graph -> graph.contains(gap))) {
        throw new InputException(
            "No graph has " + gap + " for --over to fill. A setting takes --vary.");
      }
      graphs =
          graphs.stream()
              .flatMap(
                  graph ->
                      graph.contains(gap)
                          ? axis.getValue().stream().map(value -> graph.replace(gap, value))
                          : Stream.of(graph))
              .toList();
    }
    return graphs;
  }

  /** A key that is given twice has the values of both. */
  private static Map<String, List<String>> axes(String flag, List<String> assignments) {
    Map<String, List<String>> axes = new LinkedHashMap<>();
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2) {
        throw new InputException(flag + " takes KEY=VALUE,VALUE, not '" + assignment + "'.");
      }
      axes.computeIfAbsent(parts[0].strip(), key -> new ArrayList<>())
          .addAll(List.of(parts[1].strip().split("\\s*,\\s*", -1)));
    }
    return axes;
  }

  /** The plan, over some settings. */
  public Plan plan(Settings base, Consumer<String> notices) {
    List<Long> sizes =
        lists.getOrDefault("sizes", List.of()).stream()
            .flatMapToLong(SweepRequest::sizes)
            .boxed()
            .toList();
    List<String> graphs =
        filled(lists.getOrDefault("graphs", sizes.isEmpty() ? List.of() : List.of(DEFAULT_FAMILY)));
    if (!sizes.isEmpty() && graphs.stream().noneMatch(SweepRequest::takesSize)) {
      throw new InputException(
          "Sizes need a generator that has no n of its own, such as "
              + DEFAULT_FAMILY
              + ", or files such as spider-{n}.txt.");
    }
    largestSize
        .keySet()
        .forEach(name -> Catalog.find(Keys.ALGORITHM.set(base, name))); // Refuses a misspelt one.
    Plan plan =
        new Plan(
            base,
            Catalog.expand(
                lists.getOrDefault("algorithms", List.of(Keys.ALGORITHM.in(base))), base, notices),
            graphs.stream()
                .flatMap(
                    graph ->
                        sizes.isEmpty() || !takesSize(graph)
                            ? Stream.of(graph)
                            : sizes.stream().map(n -> sized(graph, n)))
                .toList(),
            seeds(lists.getOrDefault("seeds", List.of("3")), base.seed()),
            varied,
            largestSize,
            graphs.stream()
                .filter(graph -> graph.contains(Case.SIZE) && !GraphSource.isGenerator(graph))
                .toList());
    check(plan);
    return plan;
  }

  /** Refuses a plan that has a mistake, before any time is spent on it. */
  private static void check(Plan plan) {
    if (plan.algorithms().isEmpty() || plan.graphs().isEmpty() || plan.seeds().isEmpty()) {
      throw new InputException(
          "A sweep needs at least one algorithm, one graph or size, and one seed.");
    } else if (plan.graphs().contains("-")) {
      throw new InputException(
          "A sweep cannot read standard input, since it could not be resumed.");
    } else if (plan.base().onWorkers()) {
      throw new InputException("A sweep runs in one JVM, and takes no workers.");
    }
    if (plan.algorithms().size() == 1) {
      Catalog.find(plan.allSettings().get(0)).userCode().ifPresent(UserAlgorithm::checkUsable);
    }
    Stream.of(plan.algorithms(), plan.graphs(), plan.seeds()).forEach(SweepRequest::checkAxis);
    plan.varied()
        .forEach(
            (key, values) -> {
              checkAxis(values);
              if (key.equals(Keys.ALGORITHM.name())
                  || key.equals(Keys.SEED.name())
                  || !Keys.affectsResult(key)) {
                throw new InputException(
                    "The setting " + key + " cannot be varied; see --algorithms and --seeds.");
              }
              values.forEach(value -> plan.base().with(key, value));
            });
    plan.graphs().stream()
        .filter(graph -> graph.contains(Case.SIZE))
        .findAny()
        .ifPresent(
            graph -> {
              throw new InputException(graph + " needs --sizes.");
            });
    for (String generator : plan.graphs().stream().filter(GraphSource::isGenerator).toList()) {
      if (generator.contains("{")) {
        throw new InputException(generator + " has a gap that nothing fills. Give --over KEY=A,B.");
      }
      Generators.check(generator);
    }
  }

  private static void checkAxis(List<?> values) {
    if (Set.copyOf(values).size() < values.size() || values.isEmpty()) {
      throw new InputException("The list " + values + " is empty or has a value twice.");
    }
  }

  private static boolean takesSize(String graph) {
    return graph.contains(Case.SIZE)
        || (GraphSource.isGenerator(graph)
            && !graph.startsWith(EdgesText.PREFIX)
            && !graph.matches(".*[:,]\\s*(n|rows|dimension|left)\\s*=.*"));
  }

  private static String sized(String graph, long n) {
    if (graph.contains(Case.SIZE)) {
      return graph.replace(Case.SIZE, Long.toString(n));
    }
    String[] parts = graph.split(":", 2);
    return parts[0] + ":n=" + n + (parts.length > 1 && !parts[1].isEmpty() ? "," + parts[1] : "");
  }

  /** The sizes that a text such as {@code 2^6..2^12} stands for. */
  public static LongStream sizes(String text) {
    Matcher powers = POWERS.matcher(text.strip());
    try {
      if (!powers.matches()) {
        return LongStream.of(new BigDecimal(text.strip()).longValueExact());
      }
      int first = Integer.parseInt(powers.group(2));
      int last = powers.group(3) == null ? first : Integer.parseInt(powers.group(3));
      if (last < first) {
        throw new InputException("The sizes " + text + " must ascend.");
      }
      return LongStream.of(
          IntStream.rangeClosed(first, last)
              .mapToLong(i -> new BigInteger(powers.group(1)).pow(i).longValueExact())
              .toArray());
    } catch (NumberFormatException | ArithmeticException e) {
      throw new InputException(
          "'"
              + text
              + "' is not a size such as 1000, 1e5, 2^10 or 2^6..2^12."
              + (Shell.USED == Shell.CMD
                  ? " Windows drops a ^ that is not between double quotes."
                  : ""),
          e);
    }
  }

  /** One number is a count; a range or several numbers are the seeds themselves. */
  private static List<Long> seeds(List<String> texts, long first) {
    List<Long> seeds = new ArrayList<>();
    for (String text : texts) {
      Matcher range = RANGE.matcher(text.contains("..") ? text : text + ".." + text);
      boolean count = texts.size() == 1 && !text.contains("..");
      if (!range.matches()
          || Long.parseLong(range.group(2)) - (count ? 0 : Long.parseLong(range.group(1)))
              > MOST_SEEDS) {
        throw new InputException(
            "'"
                + text
                + "' is not a count of seeds up to "
                + MOST_SEEDS
                + ", a seed, or a range such as 11..20.");
      }
      long end = Long.parseLong(range.group(2));
      if (end < Long.parseLong(range.group(1))) {
        throw new InputException("The seeds " + text + " must ascend.");
      }
      (count
              ? LongStream.range(first, first + end)
              : LongStream.rangeClosed(Long.parseLong(range.group(1)), end))
          .forEach(seeds::add);
    }
    return seeds;
  }
}
