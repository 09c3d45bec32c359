package dev.dormouse.experiment;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.TextFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One settings file. It and the files that it includes are decoded as graph files are, and none may
 * be missing.
 */
final class ConfigSource implements ConfigIncluder, ConfigIncluderFile {
  private static final int DEEPEST = 20;
  private static final Pattern DECIMAL_COMMA = Pattern.compile("^[^#\"\\[]*[=:]\\s*(-?\\d+,\\d+)");

  private final Path file;
  private final int depth;
  private final List<Path> read;
  private final String text;
  private @Nullable ConfigIncluder standard;

  /** Adds the file, and later its includes, to a list. */
  ConfigSource(Path file, int depth, List<Path> read) {
    this.file = file;
    this.depth = depth;
    this.read = read;
    read.add(file);
    text = TextFile.read(file);
  }

  Config parse() {
    boolean properties = depth > 0 && file.toString().endsWith(".properties");
    try {
      return ConfigFactory.parseString(
          text,
          ConfigParseOptions.defaults()
              .setSyntax(properties ? ConfigSyntax.PROPERTIES : ConfigSyntax.CONF)
              .setOriginDescription(file.toString())
              .setIncluder(this));
    } catch (ConfigException.Parse e) {
      // The parser takes the digits after the comma for a key, and blames what follows them.
      Matcher comma = DECIMAL_COMMA.matcher("");
      int line = lineWith(candidate -> comma.reset(candidate).find());
      if (line > 0) {
        throw new Malformed(line, comma.group(1) + " has a comma; " + SettingRule.NUMBERS, e)
            .in(file.toString());
      }
      throw e;
    }
  }

  /** The first line that passes a test, or 0. */
  private int lineWith(Predicate<String> test) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
            .filter(i -> test.test(lines.get(i)))
            .findFirst()
            .orElse(-1)
        + 1;
  }

  @Override
  public ConfigIncluder withFallback(ConfigIncluder fallback) {
    standard = fallback;
    return this;
  }

  /** As HOCON has it: a file beside this one, or else a URL or a resource. */
  @Override
  public ConfigObject include(ConfigIncludeContext context, String name) {
    return includeAny(file.resolveSibling(name), name)
        .or(
            () ->
                Optional.of(requireNonNull(standard).include(context, name))
                    .filter(found -> !found.isEmpty()))
        .orElseThrow(
            () -> fault(name, "there is no file " + file.resolveSibling(name) + " to include"));
  }

  @Override
  public ConfigObject includeFile(ConfigIncludeContext context, File name) {
    return includeAny(name.toPath(), name.getName())
        .orElseThrow(() -> fault(name.getName(), "there is no file " + name + " to include"));
  }

  private Optional<ConfigObject> includeAny(Path path, String name) {
    if (depth == DEEPEST) {
      throw fault(name, "the includes form a loop");
    }
    return Stream.of("", ".conf", ".json", ".properties")
        .map(ending -> Path.of(path + ending))
        .filter(Files::isRegularFile)
        .map(found -> new ConfigSource(found, depth + 1, read).parse().root())
        .reduce((first, second) -> first.withFallback(second));
  }

  private InputException fault(String name, String cause) {
    int line =
        lineWith(
            candidate ->
                candidate.matches("[^#]*\\binclude\\b.*") && candidate.contains(name + '"'));
    return new Malformed(Math.max(1, line), cause).in(file.toString());
  }
}
