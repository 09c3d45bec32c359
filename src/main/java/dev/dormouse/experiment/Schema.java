package dev.dormouse.experiment;

import com.typesafe.config.ConfigValue;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.Spelling;
import dev.dormouse.graph.read.Format;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Every setting's key and rule. The defaults, with their meaning, are in {@code reference.conf}.
 */
final class Schema {
  private static final long MOST = Long.MAX_VALUE;
  private static final long LARGEST_ID = 1L << 62;

  static final Map<String, Rule> RULES = new TreeMap<>();

  static {
    RULES.put("format-version", Rule.VERSION);
    RULES.put("radio", Rule.TEXT);
    RULES.put("algorithm", Rule.TEXT);
    RULES.put("classpath", Rule.TEXT);
    RULES.put("seed", Rule.whole(Long.MIN_VALUE, MOST));
    RULES.put("engine", Rule.oneOf("actors", "sequential"));
    RULES.put("threads", Rule.whole(1, 1024).or("auto"));
    RULES.put("input.format", Rule.oneOf(Format.names().toArray(String[]::new)).or("auto"));
    RULES.put("input.header", Rule.oneOf("auto", "yes", "no"));
    RULES.put("input.columns", Rule.TEXT);
    RULES.put(
        "input.delimiter",
        new Rule(
            "one character, tab, space or auto", text -> text.matches("[^\"\\w]|tab|space|auto")));
    RULES.put("input.decimal", Rule.oneOf("auto", "point", "comma"));
    RULES.put(
        "input.encoding",
        new Rule("an encoding such as UTF-8 or windows-1250", Charset::isSupported).or("auto"));
    RULES.put("input.radius", Rule.number(0, 1e100).or("none"));
    RULES.put("model.size-bound", Rule.whole(1024, LARGEST_ID).or("auto"));
    RULES.put("model.bandwidth", Rule.oneOf("congest", "local"));
    RULES.put("model.bits-factor", Rule.whole(1, 1_000_000));
    RULES.put("ids.bound", Rule.whole(1, LARGEST_ID).or("auto"));
    RULES.put("ids.order", Rule.oneOf("random", "ascending", "descending"));
    RULES.put("limits.rounds", Rule.whole(0, MOST).or("none"));
    RULES.put("limits.awake-rounds", Rule.whole(0, MOST).or("none").or("auto"));
    RULES.put("cluster.workers", Rule.whole(0, 1000));
    RULES.put("cluster.local-workers", Rule.whole(0, 1000));
    RULES.put("cluster.listen", Rule.TEXT);
    RULES.put("cluster.attempts", Rule.whole(1, 1000));
    RULES.put("cluster.join-timeout", Rule.DURATION);
    RULES.put("cluster.failure-timeout", Rule.DURATION);
    RULES.put("cluster.tls", Rule.TEXT);
    RULES.put("cluster.verify-host-names", Rule.FLAG);
    RULES.put("cluster.insecure", Rule.FLAG);
    RULES.put("ldt.component-bound", Rule.whole(1, Limits.VERTICES).or("auto"));
    RULES.put("awake-mis-lean.depth", Rule.whole(0, 16).or("auto"));
    RULES.put("awake-mis-lean.head", Rule.whole(1, Limits.VERTICES));
    RULES.put("awake-mis-lean.slots", Rule.whole(1, 1_000_000_000).or("auto"));
    RULES.put("awake-mis-lean.tie-rounds", Rule.whole(0, 1000));
    RULES.put("awake-mis.group-factor", Rule.number(0.001, 1e9));
    RULES.put("awake-mis.batches-per-group", Rule.whole(1, 1_000_000_000).or("auto"));
    RULES.put("awake-mis.component-bound", Rule.whole(1, Limits.VERTICES).or("auto"));
    RULES.put("awake-mis.id-bound", Rule.whole(1, LARGEST_ID).or("auto"));
  }

  private Schema() {}

  /** Refuses an unknown key or a bad value, whether or not this run would use it. */
  static void check(String key, ConfigValue value, String where) {
    Rule rule =
        key.matches("parameters\\.[a-zA-Z][\\w-]*") ? Rule.number(-1e300, 1e300) : RULES.get(key);
    if (rule == null) {
      List<String> below =
          RULES.keySet().stream().filter(known -> known.startsWith(key + ".")).toList();
      String hint = Spelling.hint(key, below.isEmpty() ? RULES.keySet() : below);
      throw new InputException(where + "There is no setting " + key + ". " + hint);
    }
    rule.check(key, value, where);
  }
}
