package dev.dormouse.graph.read.text;

import static java.util.stream.Collectors.joining;

import dev.dormouse.support.Shell;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Some flags that say how a file is to be read.
 *
 * @param values each flag's value by its name, in the order in which they are printed
 */
public record Flags(Map<String, String> values) {
  public static final Flags NONE = new Flags(Map.of());
  public static final Flags HEADER = of("header", "yes");

  public static Flags of(String name, String value) {
    return new Flags(Map.of(name, value));
  }

  public Flags and(String name, String value) {
    return and(of(name, value));
  }

  public Flags and(Flags more) {
    Map<String, String> all = new LinkedHashMap<>(values);
    all.putAll(more.values);
    return new Flags(all);
  }

  /** As a user would type them. */
  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(flag -> spell(flag.getKey(), flag.getValue()))
        .collect(joining(" "));
  }

  private static String spell(String name, String value) {
    boolean mayBeNegative = name.equals("no-edge") || value.startsWith("-");
    return "--" + name + (mayBeNegative ? "=" : " ") + Shell.USED.quote(value);
  }
}
