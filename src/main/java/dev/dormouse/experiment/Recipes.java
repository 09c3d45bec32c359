package dev.dormouse.experiment;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import dev.dormouse.engine.Job;

/** A job as a text, so that a worker can build the one that its coordinator has. */
final class Recipes {
  private Recipes() {}

  static String write(Settings settings, int vertices) {
    return "{\"vertices\":" + vertices + ",\"dormouse\":" + settings.toJson() + "}";
  }

  static Job read(String recipe) {
    // As JSON, since HOCON could ask this JVM to include a file or a URL.
    Config parsed =
        ConfigFactory.parseString(
            recipe, ConfigParseOptions.defaults().setSyntax(ConfigSyntax.JSON));
    Settings settings = Settings.defaults().with(parsed.withOnlyPath("dormouse"));
    Setup setup = new Setup(settings, parsed.getInt("vertices"));
    return setup.job(Catalog.find(settings.text("algorithm")).build().apply(setup));
  }
}
