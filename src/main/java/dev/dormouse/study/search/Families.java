package dev.dormouse.study.search;

import dev.dormouse.graph.generate.GraphClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The generators that a search uses beyond the small graphs. Internal. */
public final class Families {
  /**
   * A little past the degree 64. Beyond this size, a dense graph costs as much as all the others
   * together.
   */
  private static final int MOST_DENSE_VERTICES = 70;

  /** A family is of use to a class if one of so many seeds gives a graph of it. */
  private static final int DRAWS = 8;

  private Families() {}

  /** Those that give graphs of a class, on about n vertices. */
  static List<String> on(int n, GraphClass wanted) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "path:n=" + n,
                "star:n=" + n,
                "tree:n=" + n,
                grid(n),
                "gnp:n=" + n + ",degree=3",
                "gnp:n=" + n + ",degree=7"));
    if (n >= 3) {
      all.add(1, "cycle:n=" + n);
      all.add("bipartite:left=2,right=" + (n - 2));
    }
    if (!wanted.isAll()) {
      all.addAll(forClasses(n, wanted));
    }
    if (n <= 2 * MOST_DENSE_VERTICES) {
      all.add("bipartite:n=" + n);
    }
    if (n <= MOST_DENSE_VERTICES) {
      all.addAll(List.of("gnp:n=" + n + ",degree=" + n / 2, "complete:n=" + n));
    }
    return all.stream().filter(generator -> suits(generator, wanted)).toList();
  }

  /** The same, and others of middling degrees. */
  static List<String> forClimb(int n, GraphClass wanted) {
    Stream<String> others =
        IntStream.of(4, n / 4, n / 2)
            .filter(degree -> degree < n)
            .boxed()
            .flatMap(
                degree ->
                    Stream.of("gnp", "bipartite", "regular")
                        .filter(name -> !name.equals("regular") || n * degree % 2 == 0)
                        .map(name -> name + ":n=" + n + ",degree=" + degree));
    return Stream.concat(
            on(n, wanted).stream(), others.filter(generator -> suits(generator, wanted)))
        .toList();
  }

  /** A sparse one of a class, on about n vertices, unless the class has only tiny graphs. */
  public static Optional<String> sparse(int n, GraphClass wanted) {
    return Stream.of(
            List.of("gnp:n=" + n + ",degree=6"),
            forClasses(n, wanted),
            List.of("tree:n=" + n, "cycle:n=" + n))
        .flatMap(List::stream)
        .filter(generator -> suits(generator, wanted))
        .findFirst();
  }

  /** Those that meet the conditions which the usual ones seldom do. */
  private static List<String> forClasses(int n, GraphClass wanted) {
    int degree =
        Math.min(
            n - 1, n <= MOST_DENSE_VERTICES ? wanted.maxDegree() : Math.min(6, wanted.maxDegree()));
    return List.of(
        "regular:n=" + (n - n * degree % 2) + ",degree=" + degree,
        "bipartite:n=" + n + ",degree=6",
        "tree:n=" + n + ",max-degree=" + Math.max(2, Math.min(n, wanted.maxDegree())));
  }

  private static String grid(int n) {
    int rows = (int) Math.sqrt(n);
    return "grid:rows=" + rows + ",columns=" + n / rows;
  }

  private static boolean suits(String generator, GraphClass wanted) {
    return wanted.drawn(generator, 1, DRAWS).isPresent();
  }
}
