package dev.dormouse.study;

import dev.dormouse.experiment.RadioNote;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.read.Loading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a study keeps of one run. Internal.
 *
 * @param failure why the run is not valid, or an empty text
 * @param digest empty if the run gave no result, as when memory or an input was lacking
 * @param checkedBy the problem or the checker that judged the output, or an empty text
 * @param notes what {@code run} would note about the graph and the radio
 * @param warnings what seems wrong with a user's code
 */
public record Row(
    Task task,
    RunStatus status,
    String failure,
    String digest,
    String checkedBy,
    Map<Measure, Number> figures,
    List<String> notes,
    List<String> warnings) {
  /** Stands between the notes, or the warnings, in one cell of a table. */
  public static final String SEPARATOR = " | ";

  static Row of(Task task, Result result) {
    List<String> notes = new ArrayList<>(result.input().notes());
    notes.addAll(Loading.doubtsAbout(result.input()));
    RadioNote.of(result).forEach(note -> notes.add(note.toString()));
    notes.addAll(result.report().caveats().values());
    return new Row(
        task,
        RunStatus.of(result),
        result.failure().orElse(""),
        result.digest(),
        result.report().checkedBy(),
        Metric.of(result),
        notes,
        result.warnings());
  }

  /** That of a run that gave no result. */
  public static Row failed(Task task, String why) {
    return new Row(task, RunStatus.FAILED, why, "", "", Map.of(), List.of(), List.of());
  }

  /** Which run failed, and why. */
  public String failureLine() {
    return task.of().algorithm() + ", seed " + task.seed() + ": " + failure;
  }

  /** The same row with no figures. */
  public Row withoutFigures() {
    return new Row(task, status, failure, digest, checkedBy, Map.of(), notes, warnings);
  }

  /** The same row with further notes. */
  public Row noting(List<String> more) {
    return new Row(
        task,
        status,
        failure,
        digest,
        checkedBy,
        figures,
        Stream.concat(notes.stream(), more.stream()).toList(),
        warnings);
  }
}
