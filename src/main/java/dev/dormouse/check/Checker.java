package dev.dormouse.check;

import dev.dormouse.graph.Graph;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Judges the outputs of an algorithm of your own. Let the algorithm's class implement this too, and
 * every run of it is checked. Or put it in a file of its own, and give that as {@code --checker}.
 * Public API.
 *
 * @param <T> the algorithm's output
 */
@FunctionalInterface
public interface Checker<T> {
  /** Returns a sentence that names a witness, or nothing if the outputs, by vertex, are right. */
  Optional<String> check(Graph graph, List<T> outputs);

  /**
   * Returns what you want to measure of the outputs, by name. {@code run}, {@code compare} and
   * {@code sweep} show these figures. It is asked only for outputs that have passed the check.
   */
  default Map<String, ? extends Number> facts(Graph graph, List<T> outputs) {
    return Map.of();
  }
}
