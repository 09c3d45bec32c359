package dev.dormouse.study.sweep;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.dormouse.graph.Formulas;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.OutputFile;
import dev.dormouse.graph.read.text.TextFile;
import dev.dormouse.graph.write.Csv;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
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
 * A sweep's folder: {@code sweep.json} says which sweep it is, and {@code results.csv} has a line
 * for each finished run.
 *
 * <p>A line is appended and forced to disk when its run ends. A kill can tear only the last line,
 * which then lacks its line break and is dropped, so that its run is made again.
 */
final class SweepFolder implements AutoCloseable {
  static final int FORMAT_VERSION = 1;
  private static final String LOCK = ".lock";

  /** The files that a sweep writes. */
  static final List<String> FILES =
      List.of("sweep.json", "results.csv", "report.html", "summary.csv", "summary.tex");

  private final SweepPlan plan;
  private final Path table;
  private final List<String> header;
  private final FileChannel lock;
  private final SortedMap<Integer, Map<String, String>> rows = new TreeMap<>();

  SweepFolder(Path folder, SweepPlan asked) throws IOException {
    var unusedChecksEveryInput = asked.identity();
    table = folder.resolve("results.csv");
    header = SweepRows.header(asked);
    if (Files.isRegularFile(folder)) {
      throw new InputException(folder + " is a file, not a folder.");
    }
    Path description = Files.createDirectories(folder).resolve("sweep.json");
    var unusedBeforeTheLockFileIsMade = grow(description, asked);
    lock =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      takeLock(folder);
      plan = grow(description, asked);
      if (Files.exists(table)) {
        read();
      }
      OutputFile.write(description, out -> out.write(plan.identity().toPrettyString() + "\n"));
      removeDrafts(folder);
      rewrite();
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private void takeLock(Path folder) throws IOException {
    try {
      if (lock.tryLock() != null) {
        return;
      }
    } catch (OverlappingFileLockException e) {
      throw new InputException("This JVM is already sweeping into " + folder + ".", e);
    }
    throw new InputException("Another process is sweeping into " + folder + ".");
  }

  /** Under the lock, a draft of one of these files can only be that of a sweep that was killed. */
  private static void removeDrafts(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path draft : files.filter(SweepFolder::isDraft).toList()) {
        Files.delete(draft);
      }
    }
  }

  private static boolean isDraft(Path file) {
    return OutputFile.draftOf(file).filter(FILES::contains).isPresent();
  }

  private static SweepPlan grow(Path description, SweepPlan asked) throws IOException {
    Path folder = requireNonNull(description.getParent());
    if (!Files.exists(description)) {
      try (Stream<Path> files = Files.list(folder)) {
        if (files.anyMatch(file -> !file.endsWith(LOCK) && !isDraft(file))) {
          throw new InputException(
              folder + " holds other files, and no sweep. Give a new or empty folder.");
        }
      }
      return asked;
    }
    try {
      return Growth.of(new ObjectMapper().readTree(TextFile.read(description)), asked, folder);
    } catch (JsonProcessingException | NumberFormatException e) {
      throw new InputException(description + " is damaged. Give another folder.", e);
    }
  }

  /** The folder's own plan, with all that was asked for. */
  SweepPlan plan() {
    return plan;
  }

  private void read() throws IOException {
    TaskFinder tasks = new TaskFinder(plan);
    List<String> columns = List.of();
    try (CsvReader<CsvRecord> records = CsvReader.builder().ofCsvRecord(wholeLines())) {
      for (CsvRecord record : records) {
        List<String> cells = record.getFields().stream().map(Formulas::unguard).toList();
        if (columns.isEmpty()
            ? !header.containsAll(cells) || !cells.containsAll(SweepRows.required(plan))
            : !keep(columns, cells, tasks)) {
          throw new InputException(
              table
                  + ", line "
                  + record.getStartingLineNumber()
                  + ": this is not a line of this sweep. Restore the file, or delete the line.");
        }
        columns = columns.isEmpty() ? cells : columns;
      }
    } catch (CsvParseException e) {
      throw new InputException(table + " is damaged: " + e.getMessage() + ".", e);
    }
    rows.values().removeIf(row -> !SweepRows.hasResult(row));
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

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
