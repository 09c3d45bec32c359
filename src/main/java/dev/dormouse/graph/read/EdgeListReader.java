package dev.dormouse.graph.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads an edge a line: two ids between whitespace. Lines that start with # or % are comments. */
public final class EdgeListReader {
  private EdgeListReader() {}

  /** Reads a whole file. The name is for errors. */
  public static LoadedGraph read(InputStream input, String name) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(input, UTF_8.newDecoder()));
    Map<String, Integer> vertices = new LinkedHashMap<>();
    GraphBuilder edges = new GraphBuilder();
    int number = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      String text = line.replace("\uFEFF", "").strip();
      if (text.isEmpty() || text.startsWith("#") || text.startsWith("%")) {
        continue;
      }
      String[] ids = text.split("\\s+", 3);
      if (ids.length < 2) {
        throw new InputException(name + ", line " + number + ": an edge needs two vertices.");
      }
      int from = vertices.computeIfAbsent(ids[0], id -> vertices.size());
      edges.edge(from, vertices.computeIfAbsent(ids[1], id -> vertices.size()));
    }
    Graph graph = edges.build(vertices.size(), List.copyOf(vertices.keySet())::get);
    return new LoadedGraph(
        graph, name, "edgelist", edges.selfLoops(), edges.pairs() - graph.edges(), List.of());
  }
}
