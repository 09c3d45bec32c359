package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.text.Malformed;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Formats that Dormouse does not read, and whose small files would pass for a table of edges. */
final class ForeignFormats {
  private static final Map<String, Pattern> MARKS = new LinkedHashMap<>();

  static {
    MARKS.put("GDF", Pattern.compile("(?i)\\A\\s*nodedef>"));
    MARKS.put("UCINET's DL", Pattern.compile("(?i)\\A\\s*dl[\\s,]+(n|nr|nm|format)\\s*="));
    MARKS.put("an ns-2 scenario", Pattern.compile("(?m)^\\$(node_\\(\\d+\\) set|ns_? )"));
    MARKS.put(
        "LGL",
        Pattern.compile(
            "\\A# (?!(?i:nodes|vertices|edges)\n)[^\\s,;|]+\n"
                + "((?!\\d+\n.* .* )\\S+\n|(\\S+ [\\d.eE+-]+\n){1,500}# \\S+\n[^#])"));
    MARKS.put("LEDA", Pattern.compile("(?m)^LEDA\\.GRAPH"));
    MARKS.put("Netdraw's VNA", Pattern.compile("(?i)\\A\\s*\\*node data"));
  }

  private ForeignFormats() {}

  /** Refuses a file that has such a mark, or is named as TGF or LGL. */
  static void refuse(String head, String name) {
    Optional<String> found =
        name.matches("(?is).*\\.(tgf|lgl)")
            ? Optional.of(name.substring(name.length() - 3).toUpperCase(Locale.ROOT))
            : MARKS.entrySet().stream()
                .filter(mark -> mark.getValue().matcher(head).find())
                .map(Map.Entry::getKey)
                .findFirst();
    if (found.isPresent()) {
      throw new Malformed(
              1,
              "this is "
                  + found.get()
                  + ", which Dormouse does not read. Export it as GraphML,"
                  + " as an edge list, or as a table of id, x and y")
          .ofLayout();
    }
  }
}
