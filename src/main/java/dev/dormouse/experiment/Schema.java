package dev.dormouse.experiment;

import com.typesafe.config.ConfigValue;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.support.Spelling;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Every setting's key and rule. The defaults, with their meaning, are in {@code reference.conf}.
 */
public final class Schema {
  /** Settings that a package further down the ladder reads. It is found as a service. */
  public interface Extension {
    /** Their keys and rules. */
    Map<String, SettingRule> rules();
  }

  /** The most that a bound on the size or on IDs may be. */
  public static final long LARGEST_ID = 1L << 62;

  private static final long MOST = Long.MAX_VALUE;

  private static final Map<String, SettingRule> RULES = new TreeMap<>();

  static {
    RULES.put("format-version", SettingRule.VERSION);
    RULES.put("radio", SettingRule.TEXT);
    RULES.put("algorithm", SettingRule.TEXT);
    RULES.put("classpath", SettingRule.TEXT);
    RULES.put("seed", SettingRule.whole(Long.MIN_VALUE, MOST));
    RULES.put("engine", SettingRule.oneOf("actors", "sequential"));
    RULES.put("threads", SettingRule.whole(1, 1024).or("auto"));
    RULES.put("input.format", SettingRule.oneOf(Format.names().toArray(String[]::new)).or("auto"));
    RULES.put("input.header", SettingRule.oneOf("auto", "yes", "no"));
    Stream.of("columns", "names", "member", "edge-value", "inputs")
        .forEach(key -> RULES.put("input." + key, SettingRule.TEXT));
    RULES.put("input.min-delivery", SettingRule.number(0, 1).or("none"));
    RULES.put(
        "input.delimiter",
        new SettingRule(
            "one character, tab, space or auto", text -> text.matches("[^\"\\w]|tab|space|auto")));
    RULES.put("input.decimal", SettingRule.oneOf("auto", "point", "comma"));
    RULES.put(
        "input.encoding",
        new SettingRule("an encoding such as UTF-8 or windows-1250", Charset::isSupported)
            .or("auto"));
    RULES.put("input.radius", SettingRule.number(0, 1e100).or("none"));
    RULES.put("model.size-bound", SettingRule.whole(2, LARGEST_ID).or("auto"));
    RULES.put("model.degree-bound", SettingRule.whole(0, Limits.VERTICES).or("auto"));
    RULES.put("model.bandwidth", SettingRule.oneOf("congest", "local"));
    RULES.put("model.bits-factor", SettingRule.whole(1, 1_000_000));
    RULES.put("model.channel", SettingRule.oneOf("ports", "radio", "radio-cd"));
    RULES.put("links.loss", SettingRule.number(0, 1).or("measured"));
    RULES.put("links.repeats", SettingRule.whole(1, 1000));
    RULES.put("faults.crashes", SettingRule.number(0, 1));
    RULES.put("faults.crash-by", SettingRule.whole(1, LARGEST_ID));
    RULES.put("battery.every", SettingRule.DURATION.or("none"));
    RULES.put(
        "battery.capacity",
        new SettingRule(
                "a charge or an energy, such as 2400mAh, 7.2Wh or 25000J", Lifetime::isCapacity)
            .or("auto"));
    RULES.put("ports.order", SettingRule.oneOf("input", "random"));
    RULES.put("ids.bound", SettingRule.whole(1, LARGEST_ID).or("auto"));
    RULES.put("ids.order", SettingRule.oneOf("random", "ascending", "descending"));
    RULES.put("limits.rounds", SettingRule.whole(0, MOST).or("none"));
    RULES.put("limits.awake-rounds", SettingRule.whole(0, MOST).or("none").or("auto"));
    RULES.put("limits.turn-time", SettingRule.DURATION);
    RULES.put("cluster.workers", SettingRule.whole(0, 1000));
    RULES.put("cluster.local-workers", SettingRule.whole(0, 1000));
    RULES.put("cluster.listen", SettingRule.TEXT);
    RULES.put("cluster.bind", SettingRule.TEXT);
    RULES.put("actors.delivery", SettingRule.oneOf("auto", "direct", "bundled"));
    RULES.put("cluster.attempts", SettingRule.whole(1, 1000));
    RULES.put("cluster.join-timeout", SettingRule.DURATION);
    RULES.put("cluster.failure-timeout", SettingRule.DURATION);
    RULES.put("cluster.tls", SettingRule.TEXT);
    RULES.put("cluster.verify-host-names", SettingRule.FLAG);
    RULES.put("cluster.insecure", SettingRule.FLAG);
  }

  private Schema() {}

  /** Every setting's rule, with those of the extensions. */
  static Map<String, SettingRule> all() {
    Map<String, SettingRule> all = new TreeMap<>(RULES);
    ServiceLoader.load(Extension.class, Schema.class.getClassLoader())
        .forEach(extension -> all.putAll(extension.rules()));
    return all;
  }

  /** Refuses an unknown key or a bad value, whether or not this run would use it. */
  static void check(String key, ConfigValue value, String where) {
    Map<String, SettingRule> rules = RULES.containsKey(key) ? RULES : all();
    SettingRule rule =
        key.matches("parameters\\.[a-zA-Z][\\w-]*")
            ? SettingRule.number(-1e300, 1e300)
            : rules.get(key);
    if (rule == null) {
      List<String> below =
          rules.keySet().stream().filter(known -> known.startsWith(key + ".")).toList();
      String hint = Spelling.hint(key, below.isEmpty() ? rules.keySet() : below);
      throw new InputException(where + "There is no setting " + key + ". " + hint);
    }
    rule.check(key, value, where);
  }
}
