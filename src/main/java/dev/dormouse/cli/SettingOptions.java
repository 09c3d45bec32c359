package dev.dormouse.cli;

import static java.util.stream.Collectors.joining;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that change settings. A flag beats {@code --set}, which beats {@code --config}. */
final class SettingOptions {
  /** The defaults of a command that makes many runs. The results are the same on every engine. */
  static final Settings FOR_MANY_RUNS = Keys.ENGINE.set(Settings.defaults(), "sequential");

  @Option(names = "--config", paramLabel = "FILE", description = "A file of settings; see conf/.")
  @Nullable Path config;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Any setting, such as links.loss=0.1. See docs/command-line.md.")
  List<String> assignments = new ArrayList<>();

  private final Map<Flag, OptionSpec> flags = new LinkedHashMap<>();

  /** Those two options, {@code --seed}, and some groups of flags. */
  @SafeVarargs
  SettingOptions(List<Flag>... groups) {
    add(Flag.SEED);
    for (List<Flag> group : groups) {
      group.forEach(this::add);
    }
  }

  private void add(Flag flag) {
    flags.put(
        flag,
        OptionSpec.builder(flag.name())
            .type(
                flag.label().isEmpty()
                    ? boolean.class
                    : flag.between().isEmpty() ? String.class : String[].class)
            .paramLabel(flag.label())
            .description(flag.description())
            .completionCandidates(Flag.choices(flag.key()))
            .build());
  }

  /** Picocli calls this with the command that has these options. */
  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    flags.values().forEach(command::addOption);
  }

  Settings settings(Settings defaults) {
    return settings(defaults, (file, base) -> base.with(file));
  }

  /** The default algorithm is the first bundled one for the problem that is asked for. */
  Settings settings(Settings defaults, BiFunction<Path, Settings, Settings> readFile) {
    UnaryOperator<Settings> apply =
        base -> applyFlags(config == null ? base : readFile.apply(config, base));
    Settings given = apply.apply(defaults);
    return Keys.PROBLEM
        .in(given)
        .map(
            problem ->
                apply.apply(Keys.ALGORITHM.set(defaults, Catalog.solving(problem).get(0).name())))
        .orElse(given);
  }

  /** Whether the user has named a radio, even if it is the default one. */
  boolean namesARadio() {
    return namesARadio((file, base) -> base.with(file));
  }

  /** The same, where the file of settings holds other things too. */
  boolean namesARadio(BiFunction<Path, Settings, Settings> readFile) {
    String standIn = "none named";
    return !settings(Keys.RADIO.set(Settings.defaults(), standIn), readFile)
        .text(Keys.RADIO.name())
        .equals(standIn);
  }

  private Settings applyFlags(Settings filed) {
    Settings settings = filed;
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2) {
        throw new InputException("--set takes KEY=VALUE, not '" + assignment + "'.");
      }
      settings = settings.with(parts[0], parts[1]);
    }
    for (Map.Entry<Flag, OptionSpec> flag : flags.entrySet()) {
      List<String> given = flag.getValue().stringValues();
      if (!given.isEmpty()) {
        settings = apply(flag.getKey(), given, settings);
      }
    }
    return settings;
  }

  private static Settings apply(Flag flag, List<String> given, Settings settings) {
    try {
      return settings.with(
          flag.key(), given.stream().map(flag.spelling()).collect(joining(flag.between())));
    } catch (InputException e) {
      throw new InputException(flag.name() + ": " + e.getMessage(), e);
    }
  }
}
