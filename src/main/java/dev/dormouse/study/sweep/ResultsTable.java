package dev.dormouse.study.sweep;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.dormouse.graph.Formulas;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.text.TextFile;
import dev.dormouse.graph.write.Csv;
import dev.dormouse.support.OutputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sweep's {@code results.csv}, with a line for each finished run.
 *
 * <p>A line is appended and forced to disk when its run ends. A kill can tear only the last line,
 * which then lacks its line break and is dropped, so that its run is made again.
 */
final class ResultsTable {
  private final SweepPlan plan;
  private final Path table;
  private final List<String> header;
  private final SortedMap<Integer, Map<String, String>> rows = new TreeMap<>();

  /** Reads the file, if it exists. */
  ResultsTable(Path table, SweepPlan plan) throws IOException {
    this.table = table;
    this.plan = plan;
    header = SweepRows.header(plan);
    if (Files.exists(table)) {
      read();
    }
  }

  private void read() throws IOException {
    TaskFinder tasks = new TaskFinder(plan);
    List<String> columns = List.of();
    try (CsvReader<CsvRecord> records = CsvReader.builder().ofCsvRecord(wholeLines())) {
      for (CsvRecord record : records) {
        List<String> cells = record.getFields().stream().map(Formulas::unguard).toList();
        if (columns.isEmpty()) {
          checkHeader(cells);
          columns = cells;
        } else if (!keep(columns, cells, tasks)) {
          throw new InputException(
              table
                  + ", line "
                  + record.getStartingLineNumber()
                  + ": this is not a line of this sweep. Restore the file, or delete the line.");
        }
      }
    } catch (CsvParseException e) {
      throw new InputException(table + " is damaged: " + e.getMessage() + ".", e);
    }
    rows.values().removeIf(row -> !SweepRows.hasResult(row));
  }

  private void checkHeader(List<String> cells) {
    Optional<String> fault =
        Stream.concat(
                SweepRows.required(plan).stream()
                    .filter(column -> !cells.contains(column))
                    .map(column -> "no column " + column),
                cells.stream()
                    .filter(column -> !header.contains(column))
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

  /** A kill may have cut the last line within a character, which no decoder should see. */
  private String wholeLines() throws IOException {
    byte[] bytes = Files.readAllBytes(table);
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] < 0) {
      end--;
    }
    String text = TextFile.read(new ByteArrayInputStream(bytes, 0, end), table);
    return text.substring(0, text.lastIndexOf('\n') + 1);
  }

  private boolean keep(List<String> columns, List<String> cells, TaskFinder tasks) {
    Map<String, String> row = new HashMap<>();
    IntStream.range(0, cells.size()).forEach(i -> row.put(columns.get(i), cells.get(i)));
    Optional<SweepPlan.Task> task = tasks.of(row);
    if (task.isEmpty()) {
      return false;
    }
    row.putAll(tasks.identity(task.get()));
    row.put("run", "" + task.get().number());
    // A spreadsheet saves these as TRUE and FALSE.
    row.computeIfPresent("valid", (column, value) -> value.toLowerCase(Locale.ROOT));
    SweepRows.addVerdict(task.get(), row);
    return rows.put(task.get().number(), row) == null;
  }

  synchronized boolean has(SweepPlan.Task task) {
    return rows.containsKey(task.number());
  }

  synchronized void add(SweepPlan.Task task, Map<String, String> row) throws IOException {
    Files.writeString(
        table,
        line(column -> row.getOrDefault(column, "")),
        StandardOpenOption.APPEND,
        StandardOpenOption.SYNC);
    rows.put(task.number(), row);
  }

  private String line(UnaryOperator<String> cell) {
    StringWriter line = new StringWriter();
    new Csv(line)
        .row(
            header.stream()
                .map(cell)
                .map(text -> text.replaceAll("\\R", " "))
                .toArray(String[]::new));
    return line.toString();
  }

  /** Puts the file's rows in the plan's order, and returns them. */
  synchronized List<Map<String, String>> rewrite() {
    OutputFile.write(
        table,
        out -> {
          out.write(line(column -> column));
          for (Map<String, String> row : rows.values()) {
            out.write(line(column -> row.getOrDefault(column, "")));
          }
        });
    return List.copyOf(rows.values());
  }
}
