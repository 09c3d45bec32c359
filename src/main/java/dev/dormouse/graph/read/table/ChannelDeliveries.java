package dev.dormouse.graph.read.table;

import dev.dormouse.graph.ReaderNote;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * The delivery of each directed link of a K7 trace. A radio hops over all channels, so that is the
 * mean over the channels. A channel with no row counts as 0. A trace that never says 0 also leaves
 * out each burst that was not heard, and the sender's best receiver shows how many there were.
 */
final class ChannelDeliveries {

  private static final Pattern LISTED = Pattern.compile("\"channels\"\\s*:\\s*\\[([^]]*)]");
  private static final Pattern NUMBER = Pattern.compile("(?<![-.\\d])\\d+");

  private static final double ROUNDING = 1e-9;

  private record Link(int from, int to) {}

  private record Sender(int vertex, String channel) {}

  /** One row. One that names no channel is about all of them. */
  private record Measurement(List<String> channels, double delivery) {}

  private final Set<String> listed = new TreeSet<>();
  private boolean hasZero;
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
    hasZero |= delivery == 0;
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
    if (channels.isEmpty()) {
      channels.add("the only one");
    }
    Map<Sender, Long> bursts = new HashMap<>();
    links.forEach(
        (link, rows) -> {
          for (String channel : channels) {
            bursts.merge(new Sender(link.from(), channel), on(channel, rows).count(), Math::max);
          }
        });
    links.forEach(
        (link, rows) -> {
          ToLongFunction<String> sent =
              channel -> Math.max(1, bursts.getOrDefault(new Sender(link.from(), channel), 0L));
          double heard = mean(channels, channel -> on(channel, rows).average().orElse(0));
          double ofAll =
              mean(channels, channel -> on(channel, rows).sum() / sent.applyAsLong(channel));
          double delivery = hasZero ? heard : ofAll;
          if (Math.abs(heard - mean(rows, Measurement::delivery)) > ROUNDING) {
            draft.note(ReaderNote.K7_CHANNELS.words());
          }
          if (heard - delivery > ROUNDING) {
            draft.note(ReaderNote.K7_BURSTS.words());
          }
          rows.forEach(row -> draft.values.add(link.from(), link.to(), Way.ONE, delivery));
        });
  }

  private static DoubleStream on(String channel, List<Measurement> rows) {
    return rows.stream()
        .filter(row -> row.channels().isEmpty() || row.channels().contains(channel))
        .mapToDouble(Measurement::delivery);
  }

  private static <T> double mean(Collection<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElse(0);
  }
}
