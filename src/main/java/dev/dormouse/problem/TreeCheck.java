package dev.dormouse.problem;

import dev.dormouse.algorithm.ldt.RankedTree.Place;
import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.graph.Graph;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Checks that each component has one labelled distance tree, whose nodes are ranked. */
final class TreeCheck {

  private final Graph graph;
  private final IntToLongFunction ids;
  private final List<Place> claims;
  private final int[] component;
  private final int[] sizes;
  private final int[] roots;
  private final LongOpenHashSet ranks = new LongOpenHashSet();

  private TreeCheck(Graph graph, IntToLongFunction ids, List<Place> claims) {
    this.graph = graph;
    this.ids = ids;
    this.claims = claims;
    component = graph.components();
    sizes = new int[component.length];
    roots = new int[component.length];
    Arrays.fill(roots, -1);
    for (int vertex = 0; vertex < component.length; vertex++) {
      sizes[component[vertex]]++;
      if (claims.get(vertex).parentId() == 0) {
        roots[component[vertex]] = vertex;
      }
    }
  }

  /** Judges the claims by the IDs that the nodes were really given. */
  static Optional<Failure> check(Graph graph, IntToLongFunction ids, List<Place> claims) {
    TreeCheck check = new TreeCheck(graph, ids, claims);
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      String fault = check.fault(vertex);
      if (fault != null) {
        return Optional.of(
            Failure.of(
                Kind.WRONG_OUTPUT, "Vertex " + graph.id(vertex) + " " + fault + ".", vertex));
      }
    }
    return Optional.empty();
  }

  /** One root, and depths that fall by one towards it, leave no room for a cycle. */
  private @Nullable String fault(int vertex) {
    Place claim = claims.get(vertex);
    long id = ids.applyAsLong(vertex);
    int root = roots[component[vertex]];
    int size = sizes[component[vertex]];
    if (root < 0) {
      return "is in a component with no root";
    } else if (claim.parentId() == 0 && vertex != root) {
      return "is a root, and so is " + graph.id(root) + " in the same component";
    } else if (claim.rootId() != ids.applyAsLong(root)) {
      return "has the root ID " + claim.rootId() + ", not " + ids.applyAsLong(root);
    }
    OptionalInt parent =
        graph.neighbours(vertex).filter(v -> ids.applyAsLong(v) == claim.parentId()).findAny();
    if (vertex != root && parent.isEmpty()) {
      return "has a parent that is not its neighbour";
    }
    int depth = parent.isPresent() ? claims.get(parent.getAsInt()).depth() + 1 : 0;
    List<Long> children =
        graph
            .neighbours(vertex)
            .filter(v -> claims.get(v).parentId() == id)
            .mapToLong(ids)
            .sorted()
            .boxed()
            .toList();
    if (claim.depth() != depth) {
      return "has the depth " + claim.depth() + ", not " + depth;
    } else if (!claim.childIds().stream().sorted().toList().equals(children)) {
      return "has the children " + claim.childIds() + ", not " + children;
    } else if (claim.size() != size) {
      return "has the tree size " + claim.size() + ", not " + size;
    } else if (claim.rank() < 0
        || claim.rank() >= size
        || !ranks.add(((long) root << Integer.SIZE) | claim.rank())) {
      return "has the rank " + claim.rank() + ", which is out of range or taken";
    }
    return null;
  }
}
