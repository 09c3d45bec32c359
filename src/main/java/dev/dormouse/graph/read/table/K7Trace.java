package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Rows;
import dev.dormouse.graph.read.text.TextInput;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A K7 connectivity trace: a line of JSON, then a row of CSV for each measurement of a directed
 * link.
 */
final class K7Trace {
  private static final Pattern NODE_COUNT = Pattern.compile("\"node_count\"\\s*:\\s*(\\d{1,6})\\b");

  private K7Trace() {}

  static void read(TextInput text, String preamble, TableLayout layout, Draft draft)
      throws IOException {
    draft.values.byDefault("pdr");
    String wanted = draft.values.wanted().orElseThrow();
    int value = layout.column(wanted.replaceFirst("^weight$", "pdr"));
    if (value < 0 || ColumnNames.ends(layout.names()).isEmpty()) {
      throw new Malformed(
          2,
          "a K7 trace has the columns src, dst and " + wanted + ", and this has " + layout.names());
    }
    draft.values.called(layout.names().get(Math.min(value, layout.names().size() - 1)));
    draft.directed();
    int channel = layout.column("channel");
    ChannelDeliveries deliveries = new ChannelDeliveries(preamble);
    Consumer<Rows> take =
        row -> {
          String from = row.cellOrEmpty(layout.columns().get(0));
          String to = row.cellOrEmpty(layout.columns().get(1));
          if (row.width() < layout.names().size()) {
            throw row.tooShort("the row has fewer cells than the header");
          } else if (from.isEmpty() || to.isEmpty()) {
            draft.note("rows without a src or a dst were skipped");
            return;
          }
          int sender = draft.ids.add(from);
          int receiver = draft.ids.add(to);
          String cell = row.cellOrEmpty(value);
          if (sender != receiver && draft.values.areProbabilities()) {
            double delivery = draft.values.read(cell, row.line());
            deliveries.add(sender, receiver, row.cellOrEmpty(channel), delivery);
          } else {
            UnaryOperator<String> attribute = name -> name.equalsIgnoreCase(wanted) ? cell : "";
            draft.values.add(sender, receiver, Way.ONE, row.line(), attribute);
          }
        };
    TableReader.forEachRow(text, layout, draft, take);
    deliveries.addTo(draft);
    // A mote that nobody heard has no row. Where the motes are numbered from 0, the count shows it.
    Matcher count = NODE_COUNT.matcher(preamble);
    if (count.find()
        && draft.ids.texts().isEmpty()
        && draft.ids.find("0") >= 0
        && draft.ids.largestNumber() < Integer.parseInt(count.group(1))) {
      IntStream.range(0, Integer.parseInt(count.group(1))).forEach(draft.ids::add);
    }
  }
}
