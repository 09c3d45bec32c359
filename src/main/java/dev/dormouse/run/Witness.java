package dev.dormouse.run;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.Execution;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The vertices at which a run went wrong. A user's checker gives only a sentence, so they are read
 * from the failure's words, in the same way for every check. Internal.
 */
public final class Witness {
  private static final int MOST = 6;
  private static final int LONGEST_ID = 100;

  private static final Pattern NOUN = Pattern.compile("(?i)\\b(vertex|vertices|nodes?) ");
  private static final Pattern WORD_END = Pattern.compile("(?=[\\s,.:;')]|$)");
  private static final Pattern BETWEEN = Pattern.compile(",? and |, ");

  private Witness() {}

  /** Those of a result, in the order in which its failure names them. A right run has none. */
  public static List<Integer> of(Result result) {
    Execution execution = result.execution();
    if (execution.violation().isPresent()) {
      return List.of(execution.violation().get().vertex());
    } else if (!execution.finished()) {
      return List.of(execution.unfinished()[0]);
    }
    return result.failure().map(why -> namedIn(why, result.input().graph())).orElse(List.of());
  }

  /** The ids after "vertex", "vertices" or "node", and any that a comma or "and" adds to one. */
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
