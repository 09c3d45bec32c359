package dev.dormouse.study.life;

import static java.util.stream.Collectors.joining;

import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Measure;
import dev.dormouse.graph.Graph;
import dev.dormouse.study.Census;
import dev.dormouse.study.Note;
import dev.dormouse.study.Row;
import dev.dormouse.study.Task;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a study keeps of a {@link Life}. */
final class LifeRow {
  private static final int MOST_NAMED = 10;

  private LifeRow() {}

  /** A life that failed has no figures. */
  static Row of(Task task, Life life) {
    List<Note> notes =
        Stream.concat(life.elections().notes().stream(), noteOnFirstDeath(life).stream()).toList();
    Optional<Failure> failure = life.elections().failure();
    if (failure.isPresent()) {
      String why =
          "The election of period " + life.periods() + " failed. " + failure.get().sentence();
      return Row.failed(task, failure.get().saying(why)).noting(notes);
    }
    Map<Measure, Number> figures = new HashMap<>();
    Stream.of(LifeMetric.values()).forEach(metric -> figures.put(metric, metric.of(life)));
    return new Row(task, Kind.VERIFIED, "", "", "", figures, Census.NONE, notes);
  }

  private static Optional<Note> noteOnFirstDeath(Life life) {
    Graph graph = life.graph();
    String alone =
        life.firstToDie()
            .filter(vertex -> graph.degree(vertex) == 0)
            .limit(MOST_NAMED)
            .mapToObj(graph::id)
            .collect(joining(", "));
    String sentence =
        "a node with no neighbour cannot share a head's duty, and is the first to die: " + alone;
    return alone.isEmpty() ? Optional.empty() : Optional.of(new Note(Note.About.RUN, sentence));
  }
}
