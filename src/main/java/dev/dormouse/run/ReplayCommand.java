package dev.dormouse.run;

import static java.util.stream.Collectors.joining;

import dev.dormouse.experiment.Key;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.support.Shell;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** The command that repeats a run. Internal. */
public final class ReplayCommand {
  private static final Set<String> FLAGGED = Set.of("algorithm", "seed");

  private ReplayCommand() {}

  /** It leaves out the settings that say only where a run happens. */
  public static String command(String source, Settings settings) {
    return bySeed(source, settings).apply(settings.seed());
  }

  /** The same for any seed, which is quick for the many runs of a sweep. */
  public static LongFunction<String> bySeed(String source, Settings settings) {
    String start =
        Shell.USED.launcher()
            + " run "
            + Shell.USED.quote(source)
            + " --algorithm "
            + Shell.USED.quote(Keys.ALGORITHM.in(settings))
            + " --seed ";
    String rest = assignments(settings);
    return seed -> start + seed + rest;
  }

  private static String assignments(Settings settings) {
    return settings.changes().entrySet().stream()
            .filter(setting -> !FLAGGED.contains(setting.getKey()))
            .map(
                setting ->
                    " --set " + Shell.USED.quote(setting.getKey() + "=" + setting.getValue()))
            .collect(joining())
        + flag("--set search.on=", Keys.ON, settings)
        + flag("--python ", Keys.PYTHON, settings);
  }

  /**
   * The command that searches for a failing case. It also tries some graphs, from the same seed.
   */
  public static String check(List<String> sources, Settings settings) {
    return Shell.USED.launcher()
        + " check "
        + Shell.USED.quote(Keys.ALGORITHM.in(settings))
        + sources.stream().map(source -> " " + Shell.USED.quote(source)).collect(joining())
        + (settings.seed() == Settings.defaults().seed() ? "" : " --seed " + settings.seed())
        + assignments(Keys.TIE.set(settings, "none"))
        + flag("--runs ", Keys.RUNS, settings);
  }

  /** The command that looks for the graphs on which the figure of the first claim is highest. */
  public static String worst(Settings settings) {
    String figure = Keys.CLAIMS.in(settings).get(0).column();
    return Shell.USED.launcher()
        + " worst "
        + Shell.USED.quote(Keys.ALGORITHM.in(settings))
        + " --out worst"
        + flag("--of ", Keys.WORST_OF, Keys.WORST_OF.set(settings, figure))
        + assignments(settings);
  }

  private static String flag(String name, Key<?> key, Settings settings) {
    String value = settings.text(key.name());
    return value.equals(Settings.defaults().text(key.name()))
        ? ""
        : " " + name + Shell.USED.quote(value);
  }

  /** The command that repeats a failed run with a trace of the vertices at which it went wrong. */
  public static String traced(String source, Result result) {
    List<String> ids =
        result.report().failure().stream()
            .flatMap(failure -> failure.vertices().stream())
            .map(result.input().graph()::id)
            .toList();
    // An id that has a comma needs a flag of its own.
    Stream<String> lists =
        ids.isEmpty() || ids.stream().anyMatch(id -> id.contains(","))
            ? ids.stream()
            : Stream.of(String.join(",", ids));
    return command(source, result.settings())
        + " --engine sequential --trace trace.jsonl"
        + lists.map(list -> " --trace-vertices=" + Shell.USED.quote(list)).collect(joining());
  }
}
