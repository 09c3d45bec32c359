package dev.dormouse.experiment;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.graph.read.draft.ReadOptions;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/** Immutable, checked settings: the keys under {@code dormouse} in {@code reference.conf}. */
public final class Settings {
  private static final String ROOT = "dormouse";
  private static final String PEKKO = "pekko";

  private static final Pattern WHOLE = Pattern.compile("-?(0|[1-9]\\d{0,17})");
  private static final Settings DEFAULTS = new Settings(readDefaults(), ConfigFactory.empty());

  /** The defaults, overlaid with any files. */
  private final Config filed;

  /** The same values as text, by their keys. Each run reads dozens, which a Config is slow at. */
  private final Map<String, String> filedTexts;

  /** The settings that have been changed one by one since then. */
  private final Map<String, String> assigned;

  private final Config pekko;

  /**
   * What the {@code input} settings say, once someone has asked. Threads that race find the same.
   */
  private volatile @Nullable ReadOptions readOptions;

  private Settings(Config filed, Config pekko) {
    this(filed, new HashMap<>(), Map.of(), pekko);
    filed
        .entrySet()
        .forEach(entry -> filedTexts.put(entry.getKey(), filed.getString(entry.getKey())));
  }

  private Settings(
      Config filed, Map<String, String> filedTexts, Map<String, String> assigned, Config pekko) {
    this.filed = filed;
    this.filedTexts = filedTexts;
    this.assigned = assigned;
    this.pekko = pekko;
  }

  /** The defaults. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /**
   * Only our own file is parsed, so that a command that needs no actors does not pay for Pekko's.
   */
  private static Config readDefaults() {
    String home =
        requireNonNull(Settings.class.getResource("Settings.class"))
            .toString()
            .replace(Settings.class.getName().replace('.', '/') + ".class", "");
    return Settings.class
        .getClassLoader()
        .resources("reference.conf")
        .filter(file -> file.toString().startsWith(home))
        .findFirst()
        .map(ConfigFactory::parseURL)
        .orElseGet(() -> ConfigFactory.parseResources(Settings.class, "/reference.conf"))
        .getConfig(ROOT);
  }

  /** These settings with one changed. The key is below {@code dormouse}. */
  public Settings with(String key, String value) {
    String path = Strings.CS.removeStart(key.strip(), ROOT + ".");
    String text = value.strip();
    if (text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")) {
      text = text.substring(1, text.length() - 1);
    }
    Keys.check(path, ConfigValueFactory.fromAnyRef(text), "");
    Map<String, String> changed = new HashMap<>(assigned);
    changed.put(path, text);
    Settings next = new Settings(filed, filedTexts, changed, pekko);
    // A study sets a seed for each of its runs.
    next.readOptions = path.equals(Keys.SEED.name()) ? readOptions() : null;
    return next;
  }

  /** These settings overlaid with a file's {@code dormouse} block, and its {@code pekko} block. */
  public Settings with(Path file) {
    return with(ConfigFiles.read(file));
  }

  /** These settings overlaid with a configuration's {@code dormouse} and {@code pekko} blocks. */
  public Settings with(Config config) {
    for (Map.Entry<String, ConfigValue> block : config.root().entrySet()) {
      if (!Set.of(ROOT, PEKKO).contains(block.getKey())
          || block.getValue().valueType() != ConfigValueType.OBJECT) {
        throw new InputException(
            ConfigFiles.where(block.getValue())
                + "Settings go inside a block dormouse { ... }, and "
                + block.getKey()
                + " is outside it.");
      }
    }
    Config given =
        config.hasPath(ROOT) ? ConfigFiles.asTexts(config.getConfig(ROOT)) : ConfigFactory.empty();
    ConfigFiles.forEachValue(
        given.root(), "", (key, value) -> Keys.check(key, value, ConfigFiles.where(value)));
    return new Settings(
        given.withFallback(values()), config.withOnlyPath(PEKKO).withFallback(pekko));
  }

  /** One setting, as text. */
  public String text(String key) {
    String text = assigned.get(key);
    text = text != null ? text : filedTexts.get(key);
    return text != null ? text : filed.getString(key);
  }

  /** Every setting, by key, as text. */
  public SortedMap<String, String> asMap() {
    SortedMap<String, String> all = new TreeMap<>(filedTexts);
    all.putAll(assigned);
    return all;
  }

  /** The settings that differ from the defaults, less those that say only where a run happens. */
  public SortedMap<String, String> changes() {
    SortedMap<String, String> changes = asMap();
    changes.entrySet().removeAll(DEFAULTS.asMap().entrySet());
    changes.keySet().removeIf(key -> !Keys.affectsResult(key));
    return changes;
  }

  /** Whether the settings ask for workers. */
  public boolean onWorkers() {
    return Keys.WORKERS.in(this) + Keys.LOCAL_WORKERS.in(this) > 0;
  }

  /**
   * The settings that fix a result, as JSON, which is also the content of a {@code dormouse} block.
   */
  public String toJson() {
    Config kept = values();
    for (Key<?> key : Keys.all()) {
      // The engine cannot change a result either, but stored results name it here.
      if (!key.affectsResult() && !key.equals(Keys.ENGINE)) {
        kept = kept.withoutPath(ConfigUtil.splitPath(key.name()).get(0));
      }
    }
    return kept.root().render(ConfigRenderOptions.concise());
  }

  /** Reads or generates a graph, as the seed and the {@code input} settings say. */
  public LoadedGraph load(String source) {
    return GraphSource.load(source, seed(), Keys.readOptions(this));
  }

  /** The run's seed. */
  public long seed() {
    return Keys.SEED.in(this);
  }

  private Config values() {
    Config all = filed;
    for (Map.Entry<String, String> setting : assigned.entrySet()) {
      String text = setting.getValue();
      all =
          all.withValue(
              setting.getKey(),
              WHOLE.matcher(text).matches()
                  ? ConfigValueFactory.fromAnyRef(Long.valueOf(text))
                  : ConfigValueFactory.fromAnyRef(text));
    }
    return all;
  }

  /** The settings of one block, such as {@code input}, by their names within it. */
  Map<String, String> block(String name) {
    Map<String, String> block = new HashMap<>();
    String prefix = name + ".";
    filed.getObject(name).keySet().forEach(key -> block.put(key, text(prefix + key)));
    assigned.forEach(
        (key, text) -> {
          if (key.startsWith(prefix)) {
            block.put(key.substring(prefix.length()), text);
          }
        });
    return block;
  }

  ReadOptions readOptions() {
    ReadOptions known = readOptions;
    if (known == null) {
      known = Keys.parseReadOptions(this);
      readOptions = known;
    }
    return known;
  }

  Config pekko() {
    return pekko;
  }
}
