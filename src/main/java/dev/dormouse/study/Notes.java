package dev.dormouse.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The notes of many runs. Each is kept once, with the runs that it is true of. Internal. */
public final class Notes {
  /**
   * Notes that differ only in their numbers.
   *
   * @param note that of the earliest run
   * @param place its place among that run's notes
   * @param varies whether some run has other numbers
   */
  private record Alike(Note note, Task earliest, int place, int runs, boolean varies) {
    Alike with(Alike other) {
      Alike first = ORDER.compare(this, other) <= 0 ? this : other;
      return new Alike(
          first.note,
          first.earliest,
          first.place,
          runs + other.runs,
          varies || other.varies || !note.equals(other.note));
    }
  }

  private static final Comparator<Alike> ORDER =
      Comparator.comparingInt((Alike alike) -> alike.earliest.number())
          .thenComparingInt(Alike::place);

  private final Map<String, Alike> byGist = new HashMap<>();

  void add(Row row) {
    for (int place = 0; place < row.notes().size(); place++) {
      Note note = row.notes().get(place);
      byGist.merge(note.gist(), new Alike(note, row.task(), place, 1, false), Alike::with);
    }
  }

  /** The wanted notes of some samples. One that is not true of all their runs says where it is. */
  public static List<String> of(Collection<Sample> samples, Predicate<Note> wanted) {
    Map<String, Alike> all = new HashMap<>();
    Map<String, List<Sample>> having = new HashMap<>();
    for (Sample sample : samples) {
      sample
          .gatheredNotes()
          .byGist
          .forEach(
              (gist, alike) -> {
                all.merge(gist, alike, Alike::with);
                having.computeIfAbsent(gist, first -> new ArrayList<>()).add(sample);
              });
    }
    return all.values().stream()
        .filter(alike -> wanted.test(alike.note))
        .sorted(ORDER)
        .map(
            alike ->
                alike.note.sentence()
                    + where(alike, requireNonNull(having.get(alike.note.gist())), samples))
        .toList();
  }

  private static String where(Alike alike, List<Sample> some, Collection<Sample> all) {
    boolean ofOneRun = alike.varies || alike.runs < some.stream().mapToInt(Sample::runs).sum();
    boolean ofOneGraph = graphs(some) < graphs(all);
    if (alike.note.about() != Note.About.RUN || !(ofOneRun || ofOneGraph)) {
      return under(some, all);
    }
    return " (on %s with seed %s; such a note is on %s of the %s runs)"
        .formatted(
            alike.earliest.graph(),
            alike.earliest.seed(),
            alike.runs,
            all.stream().mapToInt(Sample::runs).sum());
  }

  private static long graphs(Collection<Sample> samples) {
    return samples.stream().map(sample -> sample.studyCase().graph()).distinct().count();
  }

  /** Names some samples in brackets, unless they are all. */
  public static String under(List<Sample> some, Collection<Sample> all) {
    List<String> algorithms =
        some.stream().map(sample -> sample.studyCase().algorithm()).distinct().toList();
    long ofThose =
        all.stream().filter(sample -> algorithms.contains(sample.studyCase().algorithm())).count();
    String share =
        some.size() < ofThose
            ? ", in %s of the %s combinations of algorithm, graph and setting"
                .formatted(some.size(), ofThose)
            : "";
    return some.size() == all.size()
        ? ""
        : " (under " + String.join(", ", algorithms) + share + ")";
  }
}
