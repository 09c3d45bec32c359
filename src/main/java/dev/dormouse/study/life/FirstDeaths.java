package dev.dormouse.study.life;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts, for each algorithm, in how many lives each node was among the first to die. Internal. */
public final class FirstDeaths {
  private final Map<String, Integer> lives = new HashMap<>();
  private final Map<String, SortedMap<Integer, Integer>> byVertex = new HashMap<>();

  synchronized void add(Life life) {
    lives.merge(life.algorithm(), 1, Integer::sum);
    Map<Integer, Integer> counts =
        byVertex.computeIfAbsent(life.algorithm(), name -> new TreeMap<>());
    life.firstToDie().forEach(vertex -> counts.merge(vertex, 1, Integer::sum));
  }

  /** How many of an algorithm's lives were counted. */
  public synchronized int lives(String algorithm) {
    return lives.getOrDefault(algorithm, 0);
  }

  /** Each such vertex with its count of lives, the largest count first. */
  public synchronized List<Map.Entry<Integer, Integer>> under(String algorithm) {
    return byVertex.getOrDefault(algorithm, new TreeMap<>()).entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .toList();
  }
}
