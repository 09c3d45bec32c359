package dev.dormouse.experiment;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import dev.dormouse.graph.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Reads Typesafe Config files, with errors that name the file and the line. Internal. */
public final class ConfigFiles {
  private ConfigFiles() {}

  /** Parses and resolves a file. */
  public static Config read(Path file) {
    return read(file, new ArrayList<>());
  }

  /** A file, and all that it includes. */
  public static List<Path> filesOf(Path file) {
    List<Path> files = new ArrayList<>();
    read(file, files);
    return files;
  }

  private static Config read(Path file, List<Path> files) {
    if (!Files.isRegularFile(file)) {
      throw new InputException("There is no settings file " + file + ".");
    }
    try {
      return new ConfigSource(file, 0, files).parse().resolve();
    } catch (ConfigException e) {
      throw new InputException(withLine(String.valueOf(e.getMessage())), e);
    }
  }

  private static String withLine(String text) {
    return text.replaceFirst(": (\\d+)[-\\d]*: ", ", line $1: ");
  }

  /** The start of an error about a value. */
  public static String where(ConfigValue value) {
    return withLine(value.origin().description() + ": ");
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
