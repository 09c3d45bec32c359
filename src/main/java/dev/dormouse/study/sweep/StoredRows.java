package dev.dormouse.study.sweep;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.dormouse.experiment.Fact;
import dev.dormouse.graph.Formulas;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.text.LineRange;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.TextInput;
import dev.dormouse.study.Plan;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Reads a {@code results.csv} a row at a time. A kill can tear only the last line, which then lacks
 * its line break and is dropped. A power cut can leave zero bytes, and all from the first of those
 * is dropped too.
 */
final class StoredRows {
  /** Takes a row's cells by their columns, and says whether it is one of the sweep's. */
  interface Visitor {
    boolean take(Map<String, String> cells) throws IOException;
  }

  private static final int BLOCK = 1 << 16;

  private StoredRows() {}

  static void read(Path table, Plan plan, Visitor visitor) throws IOException {
    List<String> columns = List.of();
    try (InputStream bytes =
            BoundedInputStream.builder().setPath(table).setMaxCount(wholeCharacters(table)).get();
        CsvReader<CsvRecord> records =
            CsvReader.builder()
                .ofCsvRecord(
                    new WholeLines(
                        new TextInput(bytes, Optional.empty(), LineRange.ALL, note -> {})))) {
      for (CsvRecord record : records) {
        if (columns.isEmpty()) {
          columns = record.getFields().stream().map(Formulas::unguard).toList();
          checkHeader(table, plan, columns);
        } else if (!visitor.take(cells(columns, record))) {
          throw new InputException(
              table
                  + ", line "
                  + record.getStartingLineNumber()
                  + ": this is not a line of this sweep. Restore the file, or delete the line.");
        }
      }
    } catch (Malformed e) {
      throw e.in(table.toString());
    } catch (CsvParseException e) {
      throw e.getCause() instanceof Malformed text
          ? text.in(table.toString())
          : new InputException(table + " is damaged: " + e.getMessage() + ".", e);
    }
  }

  /** A line's cells by their columns. */
  static Map<String, String> cells(List<String> columns, CsvRecord line) {
    Map<String, String> cells = new HashMap<>();
    for (int i = 0; i < line.getFieldCount(); i++) {
      cells.put(columns.get(i), Formulas.unguard(line.getField(i)));
    }
    return cells;
  }

  private static void checkHeader(Path table, Plan plan, List<String> cells) {
    List<String> header = RowCells.header(plan, Set.of());
    Optional<String> fault =
        Stream.concat(
                RowCells.required(plan).stream()
                    .filter(column -> !cells.contains(column))
                    .map(column -> "no column " + column),
                cells.stream()
                    .filter(column -> !header.contains(column) && Fact.inColumn(column).isEmpty())
                    .map(column -> "a column " + column + ", which resuming would lose"))
            .findFirst();
    if (fault.isPresent()) {
      throw new InputException(
          table
              + " has "
              + fault.get()
              + ". Restore the header that the sweep wrote, with commas between its columns.");
    }
  }

  /**
   * The file's length without a last character that a kill has cut, which no decoder should see.
   */
  private static long wholeCharacters(Path table) throws IOException {
    try (FileChannel file = FileChannel.open(table)) {
      ByteBuffer last = ByteBuffer.allocate(1);
      long end = firstZero(table).orElse(file.size());
      while (end > 0 && file.read(last.clear(), end - 1) == 1 && last.get(0) < 0) {
        end--;
      }
      return end;
    }
  }

  /**
   * Where the zero bytes of a power cut begin. Those of UTF-16, as a spreadsheet may save it, do
   * not count.
   */
  static OptionalLong firstZero(Path table) throws IOException {
    try (InputStream in = Files.newInputStream(table)) {
      long passed = 0;
      for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
        int zero = ArrayUtils.indexOf(block, (byte) 0);
        if (zero >= 0) {
          boolean wideText =
              passed + zero < 4 && !Arrays.equals(Arrays.copyOf(block, 8), new byte[8]);
          return wideText ? OptionalLong.empty() : OptionalLong.of(passed + zero);
        }
        passed += block.length;
      }
      return OptionalLong.empty();
    }
  }

  /** Hands on a line only once its line break has come. */
  private static final class WholeLines extends Reader {
    private final Reader in;
    private final StringBuilder held = new StringBuilder();
    private int whole;

    WholeLines(Reader in) {
      this.in = in;
    }

    @Override
    public int read(char[] into, int from, int length) throws IOException {
      while (whole == 0) {
        int count = in.read(into, from, length);
        if (count < 0) {
          return -1;
        }
        whole = held.append(into, from, count).lastIndexOf("\n") + 1;
      }
      int count = Math.min(length, whole);
      held.getChars(0, count, into, from);
      held.delete(0, count);
      whole -= count;
      return count;
    }

    @Override
    public void close() {}
  }
}
