package dev.dormouse.study.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.dormouse.graph.Formulas;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.OutputFile;
import dev.dormouse.graph.write.Csv;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  private final Path table;
  private final List<String> header;
  private final FileChannel lock;
  private final SortedMap<Integer, Map<String, String>> rows = new TreeMap<>();

  SweepFolder(Path folder, SweepPlan plan) throws IOException {
    ObjectNode identity = plan.identity();
    table = folder.resolve("results.csv");
    header = SweepRows.header(plan);
    if (Files.isRegularFile(folder)) {
      throw new InputException(folder + " is a file, not a folder.");
    }
    Path description = Files.createDirectories(folder).resolve("sweep.json");
    checkOwner(description, identity);
    lock =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      takeLock(folder);
      checkOwner(description, identity);
      OutputFile.write(description, out -> out.write(identity.toPrettyString() + "\n"));
      if (Files.exists(table)) {
        read(plan.groups().stream().mapToInt(List::size).sum());
      }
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

  private static void checkOwner(Path description, ObjectNode identity) throws IOException {
    Path folder = requireNonNull(description.getParent());
    if (!Files.exists(description)) {
      try (Stream<Path> files = Files.list(folder)) {
        if (files.anyMatch(
            file -> !file.getFileName().toString().matches("\\.lock|\\.sweep\\.json.*\\.part"))) {
          throw new InputException(
              folder + " holds other files, and no sweep. Give a new or empty folder.");
        }
      }
      return;
    }
    try {
      JsonNode stored = new ObjectMapper().readTree(description.toFile());
      String differences =
          identity
              .propertyStream()
              .filter(part -> !part.getValue().equals(stored.get(part.getKey())))
              .map(Map.Entry::getKey)
              .collect(joining(", "));
      if (!differences.isEmpty()) {
        throw new InputException(
            folder
                + " belongs to another sweep, which differs in: "
                + differences
                + ". Give another folder.");
      }
    } catch (JsonProcessingException e) {
      throw new InputException(description + " is damaged. Give another folder.", e);
    }
  }

  private void read(int runs) throws IOException {
    String text = new String(Files.readAllBytes(table), UTF_8);
    try (CsvReader<CsvRecord> records =
        CsvReader.builder().ofCsvRecord(text.substring(0, text.lastIndexOf('\n') + 1))) {
      for (CsvRecord record : records) {
        List<String> cells = record.getFields().stream().map(Formulas::unguard).toList();
        if (record.getStartingLineNumber() == 1 ? !cells.equals(header) : !keep(cells, runs)) {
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

  private boolean keep(List<String> cells, int runs) {
    Map<String, String> row = new HashMap<>();
    IntStream.range(0, cells.size()).forEach(i -> row.put(header.get(i), cells.get(i)));
    int number = cells.get(1).matches("\\d{1,9}") ? Integer.parseInt(cells.get(1)) : 0;
    return number >= 1 && number <= runs && rows.put(number, row) == null;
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
