package dev.dormouse.graph.read.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.dormouse.graph.Formulas;
import dev.dormouse.graph.InputException;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.io.input.SequenceReader;

/** Rows between a delimiter, as RFC 4180 has them. Spaces outside quotes are dropped. */
public final class Delimited implements Rows {
  /**
   * FastCSV closes an open quote at the end of the file. This last row shows that none was open.
   */
  private static final String END = "\0";

  private static final int LONGEST_CELL = 1 << 22;

  private final List<String> cells = new ArrayList<>();
  private final LongArrayList naturals = new LongArrayList();
  private final Iterator<Boolean> records;
  private char marker;
  private long line = 1;

  public Delimited(Reader in, char delimiter) {
    records =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .skipEmptyLines(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(true)
            .maxBufferSize(LONGEST_CELL)
            .build(new Collector(), new SequenceReader(in, new StringReader("\n" + END)))
            .iterator();
  }

  private final class Collector extends AbstractBaseCsvCallbackHandler<Boolean> {
    @Override
    protected void handleBegin(long startingLine) {
      line = startingLine;
      marker = ' ';
      cells.clear();
      naturals.clear();
    }

    @Override
    protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
      int from = offset;
      int to = offset + length;
      while (!quoted && from < to && text[from] != 0 && Rows.isSpace(text[from])) {
        from++;
      }
      while (!quoted && from < to && text[to - 1] != 0 && Rows.isSpace(text[to - 1])) {
        to--;
      }
      String cell = new String(text, from, to - from);
      if (index == 0 && !quoted && from < to && !Rows.isSpreadsheetError(cell)) {
        marker = text[from];
      }
      if (index >= 1 << 16) {
        throw fault("the row has more than 65536 columns");
      }
      cells.add(cell);
      naturals.add(Rows.natural(text, from, to));
    }

    @Override
    protected Boolean buildRecord() {
      return true;
    }
  }

  @Override
  public boolean next() {
    try {
      if (!records.hasNext() || !records.next() || cells.equals(List.of(END))) {
        return false;
      }
    } catch (CsvParseException e) {
      if (e.getCause() instanceof Malformed || e.getCause() instanceof InputException) {
        throw (RuntimeException) e.getCause();
      }
      String cause = "a quote is misplaced or never closed, or a cell has over %s characters";
      throw new Malformed(line, cause.formatted(LONGEST_CELL), e);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (!cells.isEmpty() && cells.get(cells.size() - 1).endsWith(END)) {
      throw fault("a quote is never closed; is the file cut off?");
    }
    return true;
  }

  @Override
  public int size() {
    return cells.size();
  }

  @Override
  public int width() {
    return naturals.size();
  }

  @Override
  public String cell(int index) {
    return Formulas.unguard(cells.get(index));
  }

  @Override
  public long natural(int index) {
    return naturals.getLong(index);
  }

  @Override
  public char marker() {
    return marker;
  }

  @Override
  public long line() {
    return line;
  }
}
