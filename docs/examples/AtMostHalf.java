import dev.dormouse.check.Checker;
import dev.dormouse.graph.Graph;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A teacher's own condition: at most half of the vertices are in the set. */
public class AtMostHalf implements Checker<Boolean> {
  @Override
  public Optional<String> check(Graph graph, List<Boolean> outputs) {
    int members = Collections.frequency(outputs, true);
    return 2 * members <= graph.vertices()
        ? Optional.empty()
        : Optional.of("The set has " + members + " of the " + graph.vertices() + " vertices.");
  }
}
