package dev.dormouse.study.sweep;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.dormouse.engine.EngineException;
import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.Formulas;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.graph.read.text.TextFile;
import dev.dormouse.graph.write.Csv;
import dev.dormouse.study.Case;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Row;
import dev.dormouse.study.Standing;
import dev.dormouse.study.Summary;
import dev.dormouse.study.Task;
import dev.dormouse.support.FileFaults;
import dev.dormouse.support.OutputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private final Plan plan;
  private final Path table;
  private final List<String> header;
  private final List<Task> tasks;
  private final Summary summary;

  /** The line of each run that has one, by its number. */
  private final SortedMap<Integer, String> lines = new TreeMap<>();

  private final Set<String> outdated = new LinkedHashSet<>();

  /** The graph that a correction has looked at last. Rows that share one follow each other. */
  private final Map<String, LoadedGraph> lastFile = new HashMap<>();

  private final List<String> redo;

  /** The stored lines of the algorithms that are to be redone. */
  private final List<String> oldLines = new ArrayList<>();

  /** Reads the file, if it exists. */
  ResultsTable(Path table, Plan plan, List<String> redo) throws IOException {
    this.redo = redo;
    this.table = table;
    this.plan = plan;
    header = RowCells.header(plan);
    tasks = plan.tasks();
    summary = new Summary(tasks);
    if (Files.exists(table)) {
      read();
      lastFile.clear();
    }
  }

  private void read() throws IOException {
    TaskFinder finder = new TaskFinder(plan, tasks);
    List<String> columns = List.of();
    try (CsvReader<CsvRecord> records = CsvReader.builder().ofCsvRecord(wholeLines())) {
      for (CsvRecord record : records) {
        List<String> cells = record.getFields().stream().map(Formulas::unguard).toList();
        if (columns.isEmpty()) {
          checkHeader(cells);
          columns = cells;
        } else if (!keep(columns, cells, finder)) {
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
  }

  private void checkHeader(List<String> cells) {
    Optional<String> fault =
        Stream.concat(
                RowCells.required(plan).stream()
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

  /**
   * Takes a stored line. Returns false if it is of no run of the plan, or of one that has a line
   * already.
   */
  private boolean keep(List<String> columns, List<String> values, TaskFinder finder) {
    Map<String, String> cells = new HashMap<>();
    IntStream.range(0, values.size()).forEach(i -> cells.put(columns.get(i), values.get(i)));
    Task task = finder.of(cells).orElse(null);
    if (task == null || lines.containsKey(task.number())) {
      return false;
    }
    Row row = RowCells.read(task, cells);
    if (redo.contains(task.of().algorithm())) {
      oldLines.add(line(column -> cells.getOrDefault(column, "")));
    } else if (!row.digest().isEmpty()) { // A run that gave no result is worth another try.

      cells.putAll(RowCells.identity(task));
      // A spreadsheet saves these as TRUE and FALSE.
      cells.computeIfPresent("valid", (column, value) -> value.toLowerCase(Locale.ROOT));
      cells.putIfAbsent("verdict", row.standing().toString());
      int revision = RowCells.revision(cells);
      if (revision > Correction.REVISION) {
        throw new InputException(
            table + " has rows of revision " + revision + ", which need a later Dormouse.");
      }
      List<String> faults = Correction.outdating(row, revision, () -> fileOf(task.of()));
      outdated.addAll(faults);
      cells.put("revision", "" + (faults.isEmpty() ? Correction.REVISION : revision));
      take(row.noting(faults), line(column -> cells.getOrDefault(column, "")));
    }
    return true;
  }

  private Optional<LoadedGraph> fileOf(Case one) {
    if (GraphSource.isGenerator(one.graph())) {
      return Optional.empty();
    }
    String key = one.graph() + Keys.readOptions(one.settings());
    lastFile.keySet().retainAll(Set.of(key));
    return Optional.of(lastFile.computeIfAbsent(key, absent -> one.settings().load(one.graph())));
  }

  /** Moves the lines that are to be redone to a new file in a folder, if there are any. */
  Optional<Path> setAside(Path folder) throws IOException {
    if (oldLines.isEmpty()) {
      return Optional.empty();
    }
    Files.createDirectories(folder);
    Path file =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> folder.resolve("results-" + number + ".csv"))
            .filter(Files::notExists)
            .findFirst()
            .orElseThrow();
    write(file, oldLines);
    rewrite();
    return Optional.of(file);
  }

  /** Why some stored rows are outdated. */
  Set<String> outdated() {
    return outdated;
  }

  /** A run that failed is counted, but gives the summary no figures. */
  private int take(Row row, String line) {
    lines.put(row.task().number(), line);
    return summary.add(row.standing() == Standing.FAILED ? row.withoutFigures() : row);
  }

  /** The runs that have no line yet. */
  synchronized List<Task> missing() {
    return tasks.stream().filter(task -> !lines.containsKey(task.number())).toList();
  }

  /** The summary of the lines, which grows with them. */
  Summary summary() {
    return summary;
  }

  /** Appends a run's line, and returns how many there are now. */
  int add(Row row) {
    Map<String, String> cells = RowCells.of(row);
    String line = line(column -> cells.getOrDefault(column, ""));
    synchronized (this) {
      try {
        Files.writeString(table, line, StandardOpenOption.APPEND, StandardOpenOption.SYNC);
      } catch (IOException e) {
        throw new EngineException(
            "The sweep stopped, and can be resumed: " + FileFaults.why(e) + ".", e);
      }
      return take(row, line);
    }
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

  /** Puts the file's lines in the plan's order. */
  synchronized void rewrite() {
    write(table, lines.values());
  }

  private void write(Path file, Collection<String> rows) {
    OutputFile.write(
        file,
        out -> {
          out.write(line(column -> column));
          for (String line : rows) {
            out.write(line);
          }
        });
  }
}
