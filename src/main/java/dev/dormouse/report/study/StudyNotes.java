package dev.dormouse.report.study;

import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Environment;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Metric;
import dev.dormouse.problem.OwnProblem;
import dev.dormouse.report.Text;
import dev.dormouse.study.Note;
import dev.dormouse.study.Notes;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a reader must know beside a study's figures: the notes and warnings of its runs, and advice
 * on its faults.
 */
final class StudyNotes {
  /**
   * Algorithms whose mean crash counts are further apart than this ratio did not face the same
   * test.
   */
  private static final double UNEQUAL_CRASHES = 1.25;

  private StudyNotes() {}

  /** Adds a row for each note and warning, leaving out the notes that fail a test. */
  static Text addTo(Text text, Summary summary, Predicate<Note> wanted) {
    notes(summary, wanted).forEach(note -> text.row("note", note));
    for (Sample sample : summary.samples().values()) {
      sample
          .breaches()
          .forEach(
              (claim, runs) ->
                  text.row(
                      "over budget",
                      "%s broke %s in %s of %s runs"
                          .formatted(sample.studyCase(), claim, runs, sample.runs())));
    }
    summary.notes(Note::warns).forEach(warning -> text.row("warning", warning));
    return text;
  }

  static List<String> notes(Summary summary, Predicate<Note> wanted) {
    return Stream.of(
            summary.notes(wanted.and(Note::isPlain)).stream(),
            unequalCrashes(summary).stream(),
            repeats(summary).stream(),
            selfChecked(summary).stream())
        .flatMap(part -> part)
        .toList();
  }

  private static Optional<String> unequalCrashes(Summary summary) {
    Map<String, Map<String, Double>> crashesBySetting = new LinkedHashMap<>();
    summary
        .samples()
        .forEach(
            (one, sample) -> {
              if (Keys.CRASH_CLOCK.in(one.settings()) == Environment.CrashClock.ROUND) {
                sample
                    .spread(Metric.CRASHED)
                    .ifPresent(
                        crashed ->
                            crashesBySetting
                                .computeIfAbsent(
                                    one.graph() + one.variedText(), key -> new LinkedHashMap<>())
                                .put(one.algorithm(), crashed.mean()));
              }
            });
    for (Map<String, Double> crashes : crashesBySetting.values()) {
      Map.Entry<String, Double> fewest =
          Collections.min(crashes.entrySet(), Map.Entry.comparingByValue());
      Map.Entry<String, Double> most =
          Collections.max(crashes.entrySet(), Map.Entry.comparingByValue());
      if (most.getValue() > UNEQUAL_CRASHES * fewest.getValue()) {
        return Optional.of(
            ("the algorithms do not face the same crashes, since a node that has finished is spared:"
                    + " on average %s nodes die under %s, and %s under %s."
                    + " With --set faults.crash-clock=awake the same nodes die under all")
                .formatted(
                    Text.figure(fewest.getValue()),
                    fewest.getKey(),
                    Text.figure(most.getValue()),
                    most.getKey()));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> selfChecked(Summary summary) {
    List<Sample> cases =
        summary.samples().values().stream()
            .filter(sample -> sample.checkedBy().equals(OwnProblem.ITS_OWN))
            .toList();
    return cases.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the algorithm's own checker judged its output."
                + " To judge code that you did not write, give --problem or --checker"
                + Notes.under(cases, summary.samples().values()));
  }

  private static Optional<String> repeats(Summary summary) {
    return summary.samples().entrySet().stream()
        .filter(
            row ->
                Keys.LOSS.in(row.getKey().settings()).orElse(1.0) > 0
                    && row.getValue().count(Kind.DAMAGED) > 0)
        .filter(row -> !row.getKey().varied().containsKey(Keys.REPEATS.name()))
        .map(
            row ->
                "lost messages make outputs wrong. Try --set links.repeats="
                    + 2 * Keys.REPEATS.in(row.getKey().settings())
                    + " or more, which plays each round that often and costs as many times the energy")
        .findFirst();
  }
}
