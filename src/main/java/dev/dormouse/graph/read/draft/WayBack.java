package dev.dormouse.graph.read.draft;

import java.util.List;
import java.util.Optional;

/**
 * Where a row has its edge's value for the way back.
 *
 * @param given what {@code --reverse-value} says
 * @param name the column or attribute, if there may be one
 * @param swapped whether the values that were asked for are themselves those of the way back
 */
record WayBack(Optional<String> given, Optional<String> name, boolean swapped) {
  /** The names of a row's two values, in Meshviewer's maps and in OLSR's tables and JSON. */
  private static final List<List<String>> PARTNERS =
      List.of(
          List.of("source_tq", "target_tq"),
          List.of("LQ", "NLQ"),
          List.of("linkQuality", "neighborLinkQuality"));

  /** The one that was given, or else the partner of the value that is asked for. */
  static WayBack of(String wanted, Optional<String> given) {
    for (List<String> pair : PARTNERS) {
      if (given.isEmpty() && pair.stream().anyMatch(wanted::equalsIgnoreCase)) {
        boolean swapped = pair.get(1).equalsIgnoreCase(wanted);
        return new WayBack(given, Optional.of(pair.get(swapped ? 0 : 1)), swapped);
      }
    }
    return new WayBack(given, given.filter(column -> !column.equals("none")), false);
  }

  /** Whether the user has named it. */
  boolean isNamed() {
    return given.isPresent() && name.isPresent();
  }

  /** OLSR's LQ counts what a node has received, so it leads towards the end that reports it. */
  boolean leadsToSource(String wanted, String source) {
    return source.matches("(?i)local.*|last.?hop.*")
        && (wanted.matches("(?i)LQ|linkQuality") || (swapped && !wanted.matches("(?i).*_tq")));
  }
}
