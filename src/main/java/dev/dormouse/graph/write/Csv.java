package dev.dormouse.graph.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.dormouse.graph.Formulas;
import java.io.Writer;
import java.util.stream.Stream;
import org.apache.commons.lang3.CharUtils;

/** Writes CSV rows in which every text stays text, and comes back as it was. */
public final class Csv {

  private static final QuoteStrategy UNLESS_PLAIN =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return !isPlain(value);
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

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (!CharUtils.isAsciiAlphanumeric(next) && "_.+-".indexOf(next) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Writes a row. */
  public void row(String... cells) {
    writer.writeRecord(Stream.of(cells).map(Formulas::guard).toList());
  }
}
