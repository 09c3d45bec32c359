package dev.dormouse.cli;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change settings. A flag beats {@code --set}, which beats {@code --config}. */
final class SettingOptions {
  @Option(names = "--config", paramLabel = "FILE", description = "A file of settings; see conf/.")
  @Nullable Path config;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "One setting, with a key below dormouse.")
  List<String> assignments = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "The seed. Default: 1.")
  @Nullable String seed;

  Settings settings() {
    return settings(Settings.defaults());
  }

  Settings settings(Settings defaults) {
    return applyFlags(config == null ? defaults : defaults.with(config));
  }

  Settings applyFlags(Settings filed) {
    Settings settings = filed;
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2) {
        throw new InputException("--set takes KEY=VALUE, not '" + assignment + "'.");
      }
      settings = settings.with(parts[0], parts[1]);
    }
    return Keys.SEED.set(settings, seed);
  }
}
