package dev.dormouse.experiment;

import static java.util.stream.Collectors.joining;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import dev.dormouse.graph.InputException;
import java.io.File;
import java.io.FilenameFilter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;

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

  /**
   * A {@code dormouse} block with each list as one text, and with paths that work from the working
   * folder.
   */
  static Config asTexts(Config block) {
    Config plain = block;
    for (Key<?> key : Keys.all()) {
      if (!block.hasPath(key.name())) {
        continue;
      }
      ConfigValue value = block.getValue(key.name());
      boolean listed =
          value instanceof ConfigList
              && (key.rule().isList() || key.equals(Keys.ON) || key.equals(Keys.ALLOW));
      if (listed || (value.valueType() == ConfigValueType.STRING && !key.fileRole().isEmpty())) {
        String between =
            key.rule().isList() ? SettingRule.BETWEEN_ITEMS : listed ? "," : File.pathSeparator;
        Stream<String> items =
            value.unwrapped() instanceof List<?> list
                ? list.stream().map(String::valueOf)
                : Stream.of(block.getString(key.name()).split(between, -1));
        String text =
            items
                .map(
                    item ->
                        key.fileRole().isEmpty()
                            ? item
                            : located(item, value, key.equals(Keys.CLASSPATH)))
                .collect(joining(between));
        plain =
            plain.withValue(
                key.name(), ConfigValueFactory.fromAnyRef(text).withOrigin(value.origin()));
      }
    }
    return plain;
  }

  /**
   * A name from a value of a settings file. Unless the working folder has such a file, one beside
   * the settings file is meant.
   */
  public static String located(String name, ConfigValue value, boolean mayBeFolder) {
    File beside =
        new File(
            new File(StringUtils.substringBeforeLast(value.origin().description(), ": "))
                .getParent(),
            name.strip());
    boolean isThere = isFile(beside) || (mayBeFolder && beside.isDirectory());
    return isThere && !new File(name).exists() && !isFile(new File(name)) ? beside.getPath() : name;
  }

  /** A gap in its name, such as {@code {n}}, stands for any text. */
  private static boolean isFile(File file) {
    FilenameFilter fits =
        (folder, name) ->
            FilenameUtils.wildcardMatch(name, file.getName().replaceAll("\\{\\w+}", "*"));
    return file.getName().contains("{")
        ? ArrayUtils.isNotEmpty(file.getAbsoluteFile().getParentFile().list(fits))
        : file.isFile();
  }
}
