package dev.dormouse.report.life;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.graph.Graph;
import dev.dormouse.report.Text;
import dev.dormouse.study.life.FirstDeaths;
import dev.dormouse.study.life.LifeStudy;
import java.util.List;
import java.util.Optional;

/**
 * Names the nodes that an engineer should look at: those that are cut off, and those that die
 * first.
 */
final class WeakNodes {
  private static final int MOST_CUT_OFF = 20;
  private static final int MOST_DEAD = 5;

  private WeakNodes() {}

  static Optional<String> cutOff(LifeStudy study) {
    List<String> ids = study.cutOff();
    String sentence =
        ("%s no path to a gateway from the start, and so can never be served: %s."
                + " Keep more links, add a --gateway among them, or leave them out of the file.")
            .formatted(
                Text.counted(ids.size(), "node has", "nodes have"), listed(ids, MOST_CUT_OFF));
    return ids.isEmpty() ? Optional.empty() : Optional.of(sentence);
  }

  /** A row for each algorithm. */
  static Text firstToDie(LifeStudy study) {
    Text text = new Text();
    FirstDeaths deaths = study.firstDeaths();
    Graph graph = study.input().graph();
    for (String algorithm : study.plan().algorithms()) {
      List<String> nodes =
          deaths.under(algorithm).stream()
              .map(
                  node ->
                      "%s (%s of %s)"
                          .formatted(
                              graph.id(node.getKey()), node.getValue(), deaths.lives(algorithm)))
              .toList();
      if (!nodes.isEmpty()) {
        text.row("first to die under " + algorithm, listed(nodes, MOST_DEAD));
      }
    }
    return text;
  }

  private static String listed(List<String> items, int most) {
    return items.stream().limit(most).collect(joining(", "))
        + (items.size() > most ? ", and " + (items.size() - most) + " more" : "");
  }

  /** Adds both lists whole. */
  static void addTo(ObjectNode json, LifeStudy study) {
    study.cutOff().forEach(json.putArray("cutOff")::add);
    ObjectNode byAlgorithm = json.putObject("firstToDie");
    for (String algorithm : study.plan().algorithms()) {
      ObjectNode nodes = byAlgorithm.putObject(algorithm);
      study
          .firstDeaths()
          .under(algorithm)
          .forEach(node -> nodes.put(study.input().graph().id(node.getKey()), node.getValue()));
    }
  }
}
