package dev.dormouse.problem;

import static java.util.Objects.requireNonNull;

import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.graph.Graph;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Names the vertices at which an output is wrong. Internal. */
public final class Witness {
  private static final int MOST = 6;
  private static final int LONGEST_ID = 100;

  private static final Pattern NOUN = Pattern.compile("(?i)\\b(vertex|vertices|nodes?) ");
  private static final Pattern WORD_END = Pattern.compile("(?=[\\s,.:;')]|$)");
  private static final Pattern BETWEEN = Pattern.compile(",? and |, ");

  private Witness() {}

  /** A wrong output, in a sentence that has a %s for the id of each of some vertices. */
  public static Failure at(Graph graph, String sentence, int... vertices) {
    return Failure.of(
        Kind.WRONG_OUTPUT,
        sentence.formatted(IntStream.of(vertices).mapToObj(graph::id).toArray()),
        vertices);
  }

  /**
   * A user's checker gives only a sentence. Its vertices are the ids after "vertex", "vertices" or
   * "node", and any that a comma or "and" adds to one.
   */
  static List<Integer> namedIn(String sentence, Graph graph) {
    Map<String, Integer> mentioned = new HashMap<>();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      if (sentence.contains(graph.id(vertex))) {
        mentioned.put(graph.id(vertex), vertex);
      }
    }
    Set<Integer> named = new LinkedHashSet<>();
    for (MatchResult noun : NOUN.matcher(sentence).results().toList()) {
      boolean plural = noun.group().matches("(?i).*s ");
      String rest = sentence.substring(noun.end());
      for (String id = idAtStart(rest, mentioned); !id.isEmpty(); id = idAtStart(rest, mentioned)) {
        named.add(requireNonNull(mentioned.get(id)));
        Matcher between = BETWEEN.matcher(rest.substring(id.length()));
        rest = plural && between.lookingAt() ? rest.substring(id.length() + between.end()) : "";
      }
    }
    return named.stream().limit(MOST).toList();
  }

  /**
   * An id may hold spaces and punctuation, so the longest is taken. It is empty if there is none.
   */
  private static String idAtStart(String text, Map<String, Integer> ids) {
    return WORD_END
        .matcher(text)
        .results()
        .takeWhile(end -> end.start() <= LONGEST_ID)
        .map(end -> text.substring(0, end.start()))
        .filter(ids::containsKey)
        .reduce("", (shorter, longer) -> longer);
  }
}
