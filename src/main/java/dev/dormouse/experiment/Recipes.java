package dev.dormouse.experiment;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import dev.dormouse.engine.Job;
import dev.dormouse.graph.InputException;
import java.util.Base64;
import java.util.BitSet;

/** A job as a text, so that a worker can build the one that its coordinator has. */
final class Recipes {
  private Recipes() {}

  static String write(Setup setup, String fingerprint, BitSet traced) {
    return "{\"vertices\":%s,\"fingerprint\":\"%s\",\"traced\":\"%s\",\"dormouse\":%s}"
        .formatted(
            setup.vertices(),
            fingerprint,
            Base64.getEncoder().encodeToString(traced.toByteArray()),
            setup.settings().toJson());
  }

  /** A worker finds code only where its own settings say. None comes from the coordinator. */
  static Job read(String recipe, Settings worker) {
    // As JSON, since HOCON could ask this JVM to include a file or a URL.
    Config parsed =
        ConfigFactory.parseString(
            recipe, ConfigParseOptions.defaults().setSyntax(ConfigSyntax.JSON));
    Settings settings =
        Settings.defaults()
            .with(parsed.withOnlyPath("dormouse"))
            .with("classpath", worker.text("classpath"));
    String name = settings.text("algorithm");
    if (UserAlgorithms.isSource(name) && !UserAlgorithms.isSource(worker.text("algorithm"))) {
      throw new InputException("Start it with --algorithm and its own copy of " + name + ".");
    }
    Catalog.Entry entry =
        Catalog.find(
            UserAlgorithms.isSource(name)
                ? settings.with("algorithm", worker.text("algorithm"))
                : settings);
    if (!entry.fingerprint().equals(parsed.getString("fingerprint"))) {
      throw new InputException("Its copy of " + name + " differs from the coordinator's.");
    }
    return new Setup(settings, parsed.getInt("vertices"))
        .job(entry, BitSet.valueOf(Base64.getDecoder().decode(parsed.getString("traced"))));
  }
}
