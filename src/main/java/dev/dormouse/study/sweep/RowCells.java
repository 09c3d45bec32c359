package dev.dormouse.study.sweep;

import static java.util.stream.Collectors.joining;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.catalog.Description;
import dev.dormouse.catalog.Setup;
import dev.dormouse.check.Checker;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Fact;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Measure;
import dev.dormouse.experiment.Metric;
import dev.dormouse.experiment.RadioNote;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.study.Census;
import dev.dormouse.study.Note;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Row;
import dev.dormouse.study.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row as the cells of {@code results.csv}, by their columns, and back. */
final class RowCells {
  private static final String AWAKE_COUNTS = "awake_counts";
  private static final String MARKS = "marks";
  private static final String ENDING = "ending";
  private static final String BROKEN_CLAIMS = "broken_claims";

  /** The columns that every folder has. Scripts may rely on their places. */
  private static final List<String> FIRST =
      List.of(
          "format_version",
          "run",
          "algorithm",
          "graph",
          "seed",
          "vertices",
          "edges",
          "max_degree",
          "valid",
          "failure",
          "mis_size",
          "awake_max",
          "awake_mean",
          "awake_bound",
          "rounds",
          "messages",
          "delivered",
          "lost",
          "max_bits",
          "joules_max",
          "joules_mean",
          "seconds",
          "digest",
          "command");

  /** Those that follow the varied settings. The folder of an earlier release lacks some. */
  private static final List<String> LATER =
      List.of(
          "verdict",
          "awake_joules_max",
          "radio_seconds",
          "dropped",
          "collided",
          "conflicts",
          "uncovered",
          "crashed",
          "first_days",
          "mean_days",
          "revision",
          "notes",
          "warnings",
          "checked_by",
          "crowded",
          "awake_p50",
          "awake_p99",
          AWAKE_COUNTS,
          MARKS);

  private RowCells() {}

  /**
   * The columns that every folder of a plan has: the fixed ones, then one for each varied setting.
   */
  static List<String> required(Plan plan) {
    return Stream.concat(FIRST.stream(), plan.varied().keySet().stream()).toList();
  }

  /** All columns. A metric that has no place yet comes before the facts. */
  static List<String> header(Plan plan, Set<Fact> facts) {
    return Stream.of(
            required(plan).stream(),
            LATER.stream(),
            Stream.of(Metric.values()).map(Metric::column),
            facts.stream().map(Fact::column),
            Stream.of(ENDING, BROKEN_CLAIMS))
        .flatMap(columns -> columns)
        .distinct()
        .toList();
  }

  /** The cells that tell a run from the others, as the plan spells them. */
  static Map<String, String> identity(Task task) {
    Map<String, String> cells = new HashMap<>(task.studyCase().varied());
    cells.put("run", "" + task.number());
    cells.put("graph", task.studyCase().graph());
    cells.put("algorithm", Keys.ALGORITHM.in(task.studyCase().settings()));
    cells.put("seed", "" + task.seed());
    return cells;
  }

  static Map<String, String> of(Row row, String command) {
    Map<String, String> cells = identity(row.task());
    cells.put("format_version", "" + SweepFolder.FORMAT_VERSION);
    cells.putAll(ending(row.ending()));
    if (!row.brokenClaims().isEmpty()) {
      cells.put(ENDING, Kind.OVER_BUDGET.toString());
      cells.put(BROKEN_CLAIMS, String.join(Row.SEPARATOR, row.brokenClaims()));
    }
    cells.put("failure", row.failure());
    cells.put("digest", row.digest());
    cells.put("checked_by", row.checkedBy());
    cells.put("revision", "" + Correction.REVISION);
    cells.put("notes", joined(row, Note::isPlain));
    cells.put("warnings", joined(row, Note::warns));
    cells.put("command", command);
    cells.put(AWAKE_COUNTS, row.census().awakeText());
    cells.put(MARKS, row.census().marksText());
    row.figures().forEach((metric, figure) -> cells.put(metric.column(), figure.toString()));
    return cells;
  }

  /** The cells that say how a run ended. The older ones tell fewer kinds apart. */
  static Map<String, String> ending(Kind kind) {
    Kind verdict = kind.party() == Kind.Party.NOBODY ? kind : Kind.FAILED;
    return Map.of(
        "valid",
        "" + (kind == Kind.VERIFIED || kind == Kind.NOT_CHECKED),
        "verdict",
        verdict.toString(),
        ENDING,
        kind.toString());
  }

  /** The row of some stored cells. */
  static Row read(Task task, Map<String, String> cells) {
    Map<Measure, Number> figures = new HashMap<>();
    List<Measure> measures = new ArrayList<>(List.of(Metric.values()));
    cells.keySet().forEach(column -> Fact.inColumn(column).ifPresent(measures::add));
    for (Measure measure : measures) {
      Optional.ofNullable(cells.get(measure.column()))
          .filter(Numbers::isPlain)
          .ifPresent(cell -> figures.put(measure, Double.valueOf(cell)));
    }
    Kind ending =
        cells.containsKey("verdict")
            ? Kind.named(cells.getOrDefault(ENDING, ""))
                .filter(kind -> kind != Kind.OVER_BUDGET)
                .or(() -> Kind.named(cells.getOrDefault("verdict", "")))
                .orElse(Kind.FAILED)
            : firstReleaseEnding(
                task, cells.getOrDefault("valid", "").equalsIgnoreCase("true"), figures);
    return new Row(
            task,
            ending,
            cells.getOrDefault("failure", ""),
            cells.getOrDefault("digest", ""),
            cells.getOrDefault("checked_by", ""),
            figures,
            Census.parse(cells.getOrDefault(MARKS, ""), cells.getOrDefault(AWAKE_COUNTS, "")),
            sentences(cells.get("notes")).stream().map(RowCells::storedNote).toList())
        .noting(Note.About.CODE.notes(sentences(cells.get("warnings"))))
        .noting(Note.About.CLAIM.notes(sentences(cells.get(BROKEN_CLAIMS))));
  }

  private static String joined(Row row, Predicate<Note> wanted) {
    return row.notes().stream().filter(wanted).map(Note::sentence).collect(joining(Row.SEPARATOR));
  }

  /** A table has only a note's words. */
  private static Note storedNote(String sentence) {
    return new Note(RadioNote.isOne(sentence) ? Note.About.RADIO : Note.About.RUN, sentence);
  }

  private static List<String> sentences(@Nullable String cell) {
    return cell == null || cell.isEmpty()
        ? List.of()
        : List.of(cell.split(Pattern.quote(Row.SEPARATOR), -1));
  }

  /** The revision of the results that some stored cells are of. */
  static int revision(Map<String, String> cells) {
    String cell = cells.getOrDefault("revision", "");
    return Numbers.isPlain(cell) ? (int) Double.parseDouble(cell) : Correction.FIRST_REVISION;
  }

  /**
   * The first release wrote no verdict. It checked only an MIS, a bundled algorithm, and one with a
   * checker.
   */
  private static Kind firstReleaseEnding(Task task, boolean valid, Map<Measure, Number> figures) {
    if (!valid) {
      return Kind.FAILED;
    }
    Description description = Catalog.find(task.settings());
    int vertices = figures.getOrDefault(Metric.VERTICES, 0).intValue();
    boolean checked =
        figures.containsKey(Metric.MIS_SIZE)
            || description.userCode().isEmpty()
            || description.build(new Setup(task.settings(), vertices, 0, false)) instanceof Checker;
    return checked ? Kind.VERIFIED : Kind.NOT_CHECKED;
  }
}
