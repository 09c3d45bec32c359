package dev.dormouse.run;

import dev.dormouse.engine.Draw;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Tie;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.TieRequest;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/**
 * A tie that the setting {@code random.tie} forces. Internal.
 *
 * <p>What a vertex draws depends on the ranges of its earlier draws, and so on all that it has
 * heard. The run is therefore rehearsed without the tie, until both vertices have drawn. Every
 * engine is then given the value.
 *
 * @param request what was asked for
 * @param draw the copier's draw, with the source's value
 */
public record ForcedTie(TieRequest request, int source, int copier, Draw draw) {
  /** Notes the draws, and changes nothing. */
  private record Watching(int number, int first, int second, Map<Integer, Draw> draws)
      implements Tie {
    @Override
    public long outcome(int vertex, Draw usual) {
      draws.put(vertex, usual);
      return usual.value();
    }
  }

  /** Ends a rehearsal that has shown both draws. */
  private static final class BothHaveDrawn extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /**
   * Empty if a vertex makes no such draw, or the copier's could not give the source's value.
   *
   * @param run makes the run on one thread, with some tie and listener
   */
  static Optional<ForcedTie> rehearse(
      TieRequest request, Graph graph, BiConsumer<Tie, Progress> run) {
    int source = Graphs.named(graph, request.source(), Keys.TIE.name());
    int copier = Graphs.named(graph, request.copier(), Keys.TIE.name());
    Map<Integer, Draw> draws = new ConcurrentHashMap<>();
    Tie watching = new Watching(request.draw(), source, copier, draws);
    try {
      run.accept(
          watching,
          (round, running) -> {
            if (draws.size() == 2) {
              throw new BothHaveDrawn();
            }
          });
    } catch (BothHaveDrawn expected) {
      // The rest of the run is not needed.
    }
    Draw copied = draws.get(source);
    Draw own = draws.get(copier);
    if (copied == null || own == null || !own.admits(copied.kind(), copied.value())) {
      return Optional.empty();
    }
    return Optional.of(
        new ForcedTie(
            request,
            source,
            copier,
            new Draw(own.kind(), own.least(), own.most(), copied.value())));
  }

  /** What the engines are given. */
  Tie forEngines() {
    return new Tie.Forced(request.draw(), source, copier, draw.kind(), draw.value());
  }

  /**
   * Whether two neighbours in some run tie by chance, in the same draw and among as many numbers.
   */
  boolean happensIn(Graph graph, BiConsumer<Tie, Progress> run) {
    Map<Integer, Draw> draws = new ConcurrentHashMap<>();
    run.accept(new Watching(request.draw(), Tie.EVERY_VERTEX, -1, draws), Progress.NONE);
    draws.values().removeIf(other -> !other.choices().equals(draw.choices()));
    return draws.entrySet().stream()
        .anyMatch(
            own ->
                graph
                    .neighbours(own.getKey())
                    .mapToObj(draws::get)
                    .anyMatch(own.getValue()::equals));
  }

  /** What tied, and from how many numbers. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "vertices %s and %s both drew %s, from %,d numbers, in their draw number %s",
        request.source(),
        request.copier(),
        draw.text(),
        draw.choices(),
        request.draw());
  }
}
