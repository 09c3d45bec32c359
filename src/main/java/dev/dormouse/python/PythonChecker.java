package dev.dormouse.python;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.check.Checker;
import dev.dormouse.graph.Graph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The checker of a {@code .py} file, for one run. It judges the outputs of an algorithm in either
 * language. Internal.
 */
public final class PythonChecker<T> implements Checker<T> {
  private final PythonFile file;
  private final Map<String, Number> facts = new HashMap<>();

  /** That of a file which has one. */
  public PythonChecker(PythonFile file) {
    this.file = file;
  }

  @Override
  public Optional<String> check(Graph graph, List<T> outputs) {
    String request =
        "\"check\","
            + each(graph, vertex -> Arrays.toString(graph.neighbours(vertex).toArray()))
            + ","
            + each(graph, vertex -> PlainData.codeOf(outputs.get(vertex)));
    Child child = file.lease();
    try {
      JsonNode answer =
          child.await(child.request(request, question -> column(graph, question)), record -> {});
      facts.clear();
      for (JsonNode fact : answer.get(2)) {
        JsonNode figure = fact.get(1);
        facts.put(
            fact.get(0).asText(),
            figure.canConvertToLong() ? (Number) figure.asLong() : (Number) PlainData.real(figure));
      }
      return Optional.ofNullable(answer.get(1).asText(null));
    } finally {
      file.endRun(child);
    }
  }

  private static String each(Graph graph, IntFunction<String> code) {
    return IntStream.range(0, graph.vertices()).mapToObj(code).collect(joining(",", "[", "]"));
  }

  private static String column(Graph graph, JsonNode question) {
    return switch (question.get(1).asText()) {
      case "components" -> Arrays.toString(graph.components());
      case "ids" -> each(graph, vertex -> Child.quoted(graph.id(vertex)));
      case "node ids" -> each(graph, vertex -> Long.toString(graph.nodeId(vertex)));
      case "input" ->
          each(graph, vertex -> Double.toString(graph.input(vertex, question.get(2).asText())));
      default ->
          each(
              graph,
              vertex ->
                  Arrays.toString(
                      IntStream.range(0, graph.degree(vertex))
                          .mapToDouble(port -> graph.weight(vertex, port))
                          .toArray()));
    };
  }

  /** They were measured along with the check. */
  @Override
  public Map<String, ? extends Number> facts(Graph graph, List<T> outputs) {
    return facts;
  }
}
