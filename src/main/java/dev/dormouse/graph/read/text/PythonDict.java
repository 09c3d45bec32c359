package dev.dormouse.graph.read.text;

import java.util.regex.Pattern;

/** The attributes that NetworkX writes after an edge, such as <code>{'weight': 0.5}</code>. */
public final class PythonDict {
  private static final Pattern ENTRY =
      Pattern.compile("['\"]([^'\"]*+)['\"]:\\s*+(?:np\\.\\w++\\()?([^,})]*+)");

  private PythonDict() {}

  /** The value under a key, in any letter case, or an empty text. */
  public static String get(String line, String key) {
    return ENTRY
        .matcher(line)
        .results()
        .filter(entry -> entry.group(1).equalsIgnoreCase(key))
        .map(entry -> entry.group(2))
        .findFirst()
        .orElse("");
  }
}
