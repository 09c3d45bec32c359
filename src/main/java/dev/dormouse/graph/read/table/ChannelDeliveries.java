package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The delivery of each directed link of a K7 trace. A radio hops over all channels, so that is the
 * mean over the channels. A trace has no row for a channel on which nothing arrived, so such a
 * channel counts as 0. Internal.
 */
public final class ChannelDeliveries {
  /** What a trace is noted with if the mean of its rows would have been another figure. */
  public static final String NOTE =
      "a link's delivery is the mean over all channels, and a channel with no row delivers nothing";

  private static final Pattern LISTED = Pattern.compile("\"channels\"\\s*:\\s*\\[([^]]*)]");
  private static final Pattern NUMBER = Pattern.compile("(?<![-.\\d])\\d+");

  private record Link(int from, int to) {}

  /** One row. One that names no channel is about all of them. */
  private record Measurement(List<String> channels, double delivery) {}

  private final Set<String> listed = new TreeSet<>();
  private final Set<String> seen = new TreeSet<>();
  private final Map<Link, List<Measurement>> links = new LinkedHashMap<>();

  /** For the trace with some first line. */
  ChannelDeliveries(String preamble) {
    LISTED.matcher(preamble).results().forEach(list -> listed.addAll(numbers(list.group(1))));
  }

  private static List<String> numbers(String text) {
    return NUMBER
        .matcher(text)
        .results()
        .map(number -> new BigInteger(number.group()).toString())
        .toList();
  }

  void add(int from, int to, String channelCell, double delivery) {
    List<String> channels = numbers(channelCell);
    seen.addAll(channels);
    links
        .computeIfAbsent(new Link(from, to), link -> new ArrayList<>())
        .add(new Measurement(channels, delivery));
  }

  /** Adds an edge for each row, with the delivery of its link. */
  void addTo(Draft draft) {
    Set<String> channels = listed.isEmpty() ? seen : listed;
    if (!channels.containsAll(seen)) {
      draft.note(
          "rows on channels that the first line does not list were left out of the deliveries");
    }
    links.forEach(
        (link, rows) -> {
          double ofRows = mean(rows.stream());
          double delivery =
              channels.stream()
                  .mapToDouble(channel -> onChannel(rows, channel))
                  .average()
                  .orElse(ofRows);
          if (Math.abs(delivery - ofRows) > 1e-9) {
            draft.note(NOTE);
          }
          rows.forEach(row -> draft.values().add(link.from(), link.to(), Way.ONE, delivery));
        });
  }

  private static double onChannel(List<Measurement> rows, String channel) {
    return mean(
        rows.stream().filter(row -> row.channels().isEmpty() || row.channels().contains(channel)));
  }

  private static double mean(Stream<Measurement> rows) {
    return rows.mapToDouble(Measurement::delivery).average().orElse(0);
  }
}
