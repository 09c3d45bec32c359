package dev.dormouse.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Output;
import dev.dormouse.engine.Tally;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import java.io.IOException;
import java.io.Writer;

/** What {@code --vertices} writes: a CSV row for each vertex. */
public final class VertexTable {
  private VertexTable() {}

  /** Writes the table. {@code in_mis} is empty where the algorithm found no MIS. */
  public static void write(Result result, Writer out) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    csv.writeRecord(
        "vertex", "in_mis", "awake_rounds", "last_round", "sent", "delivered", "lost", "output");
    Graph graph = result.input().graph();
    boolean hasMis = result.misSize().isPresent();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      Tally tally = result.execution().tallies().get(vertex);
      Output<?> output = tally.output();
      csv.writeRecord(
          graph.id(vertex),
          hasMis ? Boolean.toString(result.inMis(vertex)) : "",
          Long.toString(tally.get(Counter.AWAKE_ROUNDS)),
          Long.toString(tally.get(Counter.LAST_ROUND)),
          Long.toString(tally.get(Counter.SENT)),
          Long.toString(tally.get(Counter.DELIVERED)),
          Long.toString(tally.get(Counter.LOST)),
          output == null ? "" : output.value().toString());
    }
  }
}
