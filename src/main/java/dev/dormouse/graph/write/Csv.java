package dev.dormouse.graph.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.dormouse.graph.Formulas;
import java.io.Writer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes CSV rows in which every text stays text, and comes back as it was. */
public final class Csv {
  private static final Pattern PLAIN = Pattern.compile("[\\w.+-]*");
  private static final QuoteStrategy UNLESS_PLAIN =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return !PLAIN.matcher(value).matches();
        }
      };

  private final CsvWriter writer;

  /** Rows go straight to the writer, which stays the caller's. */
  public Csv(Writer out) {
    writer =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(UNLESS_PLAIN)
            .bufferSize(0)
            .build(out);
  }

  /** Writes a row. */
  public void row(String... cells) {
    writer.writeRecord(Stream.of(cells).map(Formulas::guard).toList());
  }
}
