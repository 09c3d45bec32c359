package dev.dormouse.study;

import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Claim;
import dev.dormouse.experiment.Fact;
import dev.dormouse.experiment.Measure;
import dev.dormouse.experiment.Metric;
import dev.dormouse.experiment.RadioNote;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.read.Loading;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a study keeps of one run. Internal.
 *
 * @param ending how it ended, had nothing been claimed
 * @param failure why the run is not valid, or an empty text
 * @param digest empty if the study stores no rows, or the run gave no result, as when memory or an
 *     input was lacking
 * @param checkedBy the problem or the checker that judged the output, or an empty text
 * @param figures its metrics and its facts
 * @param notes what {@code run} would note or warn of
 */
public record Row(
    Task task,
    Kind ending,
    String failure,
    String digest,
    String checkedBy,
    Map<Measure, Number> figures,
    Census census,
    List<Note> notes) {
  /** Stands between the notes, or the warnings, in one cell of a table. */
  public static final String SEPARATOR = " | ";

  /** That of a run of an algorithm whose code has some words. */
  static Row of(Task task, Result result, Predicate<String> spelt, boolean stored) {
    List<Note> notes = new ArrayList<>();
    notes.addAll(Note.About.RUN.notes(result.input().notes()));
    notes.addAll(Note.About.RUN.notes(Loading.doubtsAbout(result.input())));
    notes.addAll(Note.About.RADIO.notes(RadioNote.of(result)));
    notes.addAll(Note.About.RUN.notes(result.report().caveats().values()));
    notes.addAll(Note.About.RUN.notes(Claim.unjudged(result)));
    notes.addAll(Note.About.CLAIM.notes(result.brokenClaims()));
    notes.addAll(Note.About.CODE.notes(result.warnings()));
    Function<String, Fact> named = name -> Fact.named(name, result, spelt);
    Map<Measure, Number> figures = Fact.of(result, named);
    figures.putAll(Metric.of(result));
    return new Row(
        task,
        result.endingWithoutClaims().kind(),
        result.failure().orElse(""),
        stored ? result.digest() : "",
        result.report().checkedBy(),
        figures,
        Census.of(result, named),
        notes);
  }

  /** That of a run that gave no result. */
  public static Row failed(Task task, Failure why) {
    return new Row(task, why.kind(), why.sentence(), "", "", Map.of(), Census.NONE, List.of());
  }

  /** The facts among its figures. */
  public Stream<Fact> facts() {
    return figures.keySet().stream().filter(Fact.class::isInstance).map(Fact.class::cast);
  }

  /** Whether the run was made or tried, and gave no result that a study can use. */
  public boolean isFailure() {
    return ending.party() != Kind.Party.NOBODY;
  }

  /** The claims that it broke. Such a run keeps its figures. */
  public List<String> brokenClaims() {
    List<String> broken = new ArrayList<>();
    for (Note note : notes) {
      if (note.about() == Note.About.CLAIM) {
        broken.add(note.sentence());
      }
    }
    return broken;
  }

  /** Which run failed, and why. */
  public String failureLine() {
    return task.studyCase().algorithm() + ", seed " + task.seed() + ": " + failure;
  }

  /** A hash of all that the run gave, apart from the time that it took. */
  long fingerprint() {
    long hash = digest.hashCode() + 31L * ending.name().hashCode();
    for (Map.Entry<Measure, Number> figure : figures.entrySet()) {
      if (figure.getKey() != Metric.SECONDS) {
        hash +=
            HashCommon.murmurHash3(
                figure.getKey().name().hashCode()
                    ^ Double.doubleToLongBits(figure.getValue().doubleValue()));
      }
    }
    return HashCommon.murmurHash3(hash + task.seed());
  }

  /** The same row with no figures. */
  public Row withoutFigures() {
    return new Row(task, ending, failure, digest, checkedBy, Map.of(), Census.NONE, notes);
  }

  /** The same row with further notes. */
  public Row noting(List<Note> more) {
    return new Row(
        task,
        ending,
        failure,
        digest,
        checkedBy,
        figures,
        census,
        Stream.concat(notes.stream(), more.stream()).toList());
  }
}
