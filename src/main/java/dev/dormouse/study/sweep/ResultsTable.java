package dev.dormouse.study.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.dormouse.engine.EngineException;
import dev.dormouse.experiment.Fact;
import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.graph.write.Csv;
import dev.dormouse.run.ReplayCommand;
import dev.dormouse.study.Case;
import dev.dormouse.study.Note;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Row;
import dev.dormouse.study.Summary;
import dev.dormouse.study.Task;
import dev.dormouse.support.FileFaults;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sweep's rows, with a line for each finished run. Stored rows are gathered in a temporary file.
 * Once that has been saved as {@code results.csv}, each new row is appended there as its run ends.
 * A row that brings a new fact has the file written anew, with a column for it.
 */
final class ResultsTable implements AutoCloseable {
  private static final Pattern BREAKS_A_ROW = Pattern.compile("\\R|\\x00");

  private final Plan plan;
  private List<String> header;
  private final List<Task> tasks;
  private final Summary summary;
  private final Map<Case, LongFunction<String>> commands = new HashMap<>();
  private final Set<String> outdated = new LinkedHashSet<>();

  /** The graph that a correction has looked at last. Rows that share one follow each other. */
  private final Map<String, Optional<LoadedGraph>> lastFile = new HashMap<>();

  private final SortedSet<Fact> facts = new TreeSet<>();
  private RowFile lines;
  private @Nullable Path saved;

  /** An empty table. */
  ResultsTable(Plan plan) throws IOException {
    this.plan = plan;
    header = RowCells.header(plan, facts);
    tasks = plan.tasks();
    summary = new Summary(tasks);
    summary
        .samples()
        .keySet()
        .forEach(one -> commands.put(one, ReplayCommand.bySeed(one.graph(), one.settings())));
    lines = RowFile.temporary(tasks.size());
  }

  /**
   * Takes the stored rows that pass a test. A run that has a row from an earlier table keeps that
   * one.
   */
  void read(Path table, Predicate<Row> wanted) throws IOException {
    if (!Files.exists(table)) {
      return;
    }
    TaskFinder finder = new TaskFinder(plan, tasks);
    BitSet seen = new BitSet();
    StoredRows.read(
        table,
        plan,
        cells -> {
          Task task = finder.of(cells).orElse(null);
          if (task == null || seen.get(task.number())) {
            return false;
          }
          Row row = RowCells.read(task, cells);
          seen.set(task.number(), !row.digest().isEmpty());
          if (wanted.test(row) && !lines.has(task.number())) {
            keep(table, row, cells);
          }
          return true;
        });
    lastFile.clear();
  }

  private void keep(Path table, Row row, Map<String, String> cells) throws IOException {
    cells.putAll(RowCells.identity(row.task()));
    // A spreadsheet saves these as TRUE and FALSE.
    cells.computeIfPresent("valid", (column, value) -> value.toLowerCase(Locale.ROOT));
    RowCells.ending(row.ending()).forEach(cells::putIfAbsent);
    int revision = RowCells.revision(cells);
    if (revision > Correction.REVISION) {
      throw new InputException(
          table + " has rows of revision " + revision + ", which need a later Dormouse.");
    }
    List<String> faults = Correction.outdating(row, revision, () -> fileOf(row.task()));
    outdated.addAll(faults);
    cells.put("revision", "" + (faults.isEmpty() ? Correction.REVISION : revision));
    take(row.noting(Note.About.STUDY.notes(faults)), cells);
  }

  private Optional<LoadedGraph> fileOf(Task one) {
    if (GraphSource.isGenerator(one.graph())) {
      return Optional.empty();
    }
    String key = one.graph() + Keys.readOptions(one.settings());
    lastFile.keySet().retainAll(Set.of(key));
    return lastFile.computeIfAbsent(key, absent -> load(one));
  }

  /** Shards may be merged on a machine that lacks their graphs. */
  private static Optional<LoadedGraph> load(Task one) {
    try {
      return Optional.of(one.settings().load(one.graph()));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  /** Why some stored rows are outdated. */
  Set<String> outdated() {
    return outdated;
  }

  /** A run that failed is counted, but gives the summary no figures. */
  private synchronized int take(Row row, Map<String, String> cells) throws IOException {
    List<Fact> added = row.facts().filter(fact -> !facts.contains(fact)).toList();
    if (!added.isEmpty()) {
      widen(added);
    }
    lines.append(row.task().number(), line(cells).getBytes(UTF_8));
    return summary.add(row.isFailure() ? row.withoutFigures() : row);
  }

  /**
   * The facts stand in the order of their names, so that the table does not depend on which run
   * ends first.
   */
  private void widen(List<Fact> added) throws IOException {
    List<String> before = header;
    facts.addAll(added);
    header = RowCells.header(plan, facts);
    lines =
        lines.changing(
            old ->
                line(
                    StoredRows.cells(
                        before, CsvReader.builder().ofCsvRecord(old).iterator().next())));
    if (saved != null) {
      saveAs(saved);
    }
  }

  /** The runs of a shard that have no line yet. */
  synchronized List<Task> missing(Shard shard) {
    return shard.of(tasks).stream().filter(task -> !lines.has(task.number())).toList();
  }

  /** The summary of the lines, which grows with them. */
  Summary summary() {
    return summary;
  }

  /** Appends a run's line, and returns how many there are now. */
  int add(Row row) {
    Task task = row.task();
    String command =
        task.studyCase().graph().contains(Case.SEED)
            ? task.command()
            : requireNonNull(commands.get(task.studyCase())).apply(task.seed());
    try {
      return take(row, RowCells.of(row, command));
    } catch (IOException e) {
      throw new EngineException(
          "The sweep stopped, and can be resumed: " + FileFaults.why(e) + ".", e);
    }
  }

  private String line(Map<String, String> cells) {
    return csv(header.stream().map(column -> cells.getOrDefault(column, "")));
  }

  private static String csv(Stream<String> cells) {
    StringWriter line = new StringWriter();
    new Csv(line)
        .row(
            cells
                .map(
                    text ->
                        text.indexOf('\n') < 0 && text.indexOf('\r') < 0 && text.indexOf(0) < 0
                            ? text
                            : BREAKS_A_ROW.matcher(text).replaceAll(" "))
                .toArray(String[]::new));
    return line.toString();
  }

  /** Whether a file holds just what {@link #saveAs} would write. */
  synchronized boolean isSavedAs(Path table) throws IOException {
    return lines.equalsSorted(table, csv(header.stream()));
  }

  /** Writes the lines to a file, in the plan's order. Later ones are appended there. */
  synchronized void saveAs(Path table) throws IOException {
    lines = lines.sortInto(table, csv(header.stream()));
    saved = table;
  }

  @Override
  public synchronized void close() throws IOException {
    lines.close();
  }
}
