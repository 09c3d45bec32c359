package dev.dormouse.experiment;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import dev.dormouse.graph.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;

/** Reads Typesafe Config files, with errors that name the file and the line. Internal. */
public final class ConfigFiles {
  private ConfigFiles() {}

  /** Parses and resolves a file. */
  public static Config read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException("There is no settings file " + file + ".");
    }
    try {
      ConfigParseOptions options =
          ConfigParseOptions.defaults().setAllowMissing(false).setSyntax(ConfigSyntax.CONF);
      return ConfigFactory.parseFile(file.toFile(), options).resolve();
    } catch (ConfigException e) {
      throw new InputException("Cannot read the settings in " + e.getMessage(), e);
    }
  }

  /** The start of an error about a value. */
  public static String where(ConfigValue value) {
    return value.origin().description().replaceFirst(": (\\d+)[-\\d]*$", ", line $1") + ": ";
  }

  /** Visits every value that is not a block, nulls too. */
  public static void forEachValue(
      ConfigObject block, String prefix, BiConsumer<String, ConfigValue> visitor) {
    block.forEach(
        (name, value) -> {
          String key = prefix + ConfigUtil.joinPath(name);
          if (value instanceof ConfigObject inner) {
            forEachValue(inner, key + ".", visitor);
          } else {
            visitor.accept(key, value);
          }
        });
  }
}
