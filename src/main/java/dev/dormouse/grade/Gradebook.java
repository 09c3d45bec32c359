package dev.dormouse.grade;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.EngineException;
import dev.dormouse.experiment.Metric;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.text.TextFile;
import dev.dormouse.report.Column;
import dev.dormouse.report.SampleColumns;
import dev.dormouse.report.Table;
import dev.dormouse.report.Text;
import dev.dormouse.support.FileFaults;
import dev.dormouse.support.FolderLock;
import dev.dormouse.support.OutputFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/**
 * The folder of a class's grades. Its {@code grades.json} remembers each grade, and what it was
 * given for. Internal.
 */
public final class Gradebook {
  /** The table for a spreadsheet. */
  public static final String TABLE = "grades.csv";

  static final String RECORD = "grades.json";
  private static final String FEEDBACK = "feedback.txt";
  private static final int FORMAT_VERSION = 2;
  private static final int LONGEST_REASON = 110;

  /**
   * A student's row.
   *
   * @param fingerprint a hash of the submission and the assignment; empty if it is to be graded
   *     again
   */
  record Entry(String student, String fingerprint, Grade grade) {}

  /** A grade, and what the student is handed back with it. */
  record Work(Grade grade, String advice, String output, Optional<String> replay) {
    Work(Grade grade) {
      this(grade, "", "", Optional.empty());
    }
  }

  private record Stored(int formatVersion, List<Entry> students) {}

  private final Path folder;
  private final SortedMap<String, Entry> entries = new TreeMap<>();

  /** Opens a folder that the caller has locked. */
  Gradebook(Path folder) {
    this.folder = folder;
    Path record = folder.resolve(RECORD);
    if (Files.exists(record)) {
      read(record).forEach(entry -> entries.put(entry.student(), entry));
    }
    new AddedColumns(
        folder.resolve(TABLE),
        table().names()); // Refuses a table that cannot be read, before any time is spent.
    save();
  }

  /** Makes a folder if need be, and locks it. Refuses one that holds something else. */
  static FolderLock lock(Path folder, Consumer<String> notices) throws IOException {
    if (Files.notExists(folder.resolve(RECORD))) {
      FolderLock.checkUnused(folder, List.of(RECORD), "grades");
    }
    return new FolderLock(folder, "grading", notices);
  }

  private static List<Entry> read(Path record) {
    try {
      ObjectMapper mapper =
          new ObjectMapper().enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
      JsonNode stored = mapper.readTree(TextFile.read(record));
      int version = stored.path("formatVersion").asInt();
      if (version > FORMAT_VERSION) {
        throw new InputException(record + " needs a later Dormouse.");
      } else if (version == 1) {
        stored.path("students").forEach(Gradebook::upgrade);
      }
      return mapper.treeToValue(stored, Stored.class).students();
    } catch (JsonProcessingException e) {
      throw new InputException(record + " is damaged. Give another folder.", e);
    }
  }

  /** Version 1 may have blamed a student for the machine, so its entries are graded again. */
  private static void upgrade(JsonNode stored) {
    if (stored instanceof ObjectNode entry && entry.get("grade") instanceof ObjectNode grade) {
      boolean passed = grade.path("verdict").asText().equals(Grade.Verdict.PASSED.name());
      grade.put("ending", (passed ? Kind.VERIFIED : Kind.FAILED).name());
      grade.putArray("brokenClaims");
      entry.put("fingerprint", "");
    }
  }

  private void save() {
    Stored stored = new Stored(FORMAT_VERSION, List.copyOf(entries.values()));
    OutputFile.write(
        folder.resolve(RECORD),
        out -> out.write(new ObjectMapper().valueToTree(stored).toPrettyString() + "\n"));
  }

  /** Whether a student's grade and feedback are there, for just this submission and assignment. */
  synchronized boolean has(String student, String fingerprint) {
    Entry entry = entries.get(student);
    return entry != null
        && entry.fingerprint().equals(fingerprint)
        && Files.exists(folder.resolve(student).resolve(FEEDBACK));
  }

  /** Enters a grade, and writes what the student is handed back. */
  synchronized void enter(String student, String fingerprint, Work work) {
    boolean graded = work.grade().ending().counts();
    if (graded) {
      handBack(folder.resolve(student), work);
    }
    entries.put(student, new Entry(student, graded ? fingerprint : "", work.grade()));
    save();
  }

  private static void handBack(Path own, Work work) {
    try {
      Files.deleteIfExists(Files.createDirectories(own).resolve(ChildMain.REPLAY));
    } catch (IOException e) {
      throw new EngineException(
          "Cannot write in " + own + ": " + FileFaults.why(e) + ". The grades so far are kept.", e);
    }
    OutputFile.write(own.resolve("output.txt"), out -> out.write(work.output()));
    work.replay()
        .ifPresent(page -> OutputFile.write(own.resolve(ChildMain.REPLAY), out -> out.write(page)));
    OutputFile.write(
        own.resolve(FEEDBACK),
        out ->
            out.write(
                work.grade().feedback() + (work.advice().isEmpty() ? "" : "\n" + work.advice())));
  }

  /** The row of a student who has a grade. */
  synchronized Entry of(String student) {
    return requireNonNull(entries.get(student));
  }

  /** Writes the table of some students, who all have a grade, and returns it for people. */
  synchronized Text finish(List<String> students) {
    List<Entry> rows = students.stream().map(this::of).toList();
    Table<Entry> table = table();
    AddedColumns added = new AddedColumns(folder.resolve(TABLE), table.names());
    OutputFile.write(
        folder.resolve(TABLE), out -> added.write(rows.stream().map(table::cells).toList(), out));
    return table.text(rows);
  }

  private static Table<Entry> table() {
    return new Table<Entry>()
        .with(Column.ofText("student", Entry::student).shownAs("student"))
        .with(
            Column.<Entry>ofText("verdict", entry -> entry.grade().verdict().toString())
                .shownAs("verdict"))
        .with(Column.ofText("reason", entry -> entry.grade().reason()))
        .withEach(Grade.FIGURES, metric -> figure(metric).shownIf(metric == Metric.AWAKE_MAX))
        .with(Column.ofText("ending", entry -> entry.grade().ending().toString()))
        .with(Column.ofSentences("broken_claims", entry -> entry.grade().brokenClaims()))
        .with(
            Column.shown(
                "reason", entry -> StringUtils.abbreviate(entry.grade().reason(), LONGEST_REASON)));
  }

  private static Column<Entry> figure(Metric metric) {
    Function<Entry, Optional<Double>> median =
        entry -> Optional.ofNullable(entry.grade().figures().get(metric.column()));
    return Column.<Entry>ofText(
            metric.column(),
            entry ->
                median
                    .apply(entry)
                    .map(value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                    .orElse(null))
        .shownAs(
            metric.label(),
            entry -> median.apply(entry).map(Text::figure).orElse(SampleColumns.NONE));
  }
}
