package dev.dormouse.graph.read.format;

import dev.dormouse.graph.Limits;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.text.Characters;
import dev.dormouse.graph.read.text.ReadLimits;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Graphviz's DOT, by the grammar of its manual. An edge to a group in braces, or to a subgraph, is
 * an edge to each of its vertices.
 */
public final class DotReader {
  private final Characters in;
  private final DotWords words;
  private final Draft draft;
  private boolean directed;

  /** What {@code edge [...]} has set in this block and those around it. */
  private Map<String, String> edgeDefaults = Map.of();

  private final Map<String, IntSet> subgraphs = new HashMap<>();

  private DotReader(Characters in, Draft draft) {
    this.in = in;
    this.words = new DotWords(in);
    this.draft = draft;
  }

  public static void read(Characters in, Draft draft) throws IOException {
    new DotReader(in, draft).graph();
  }

  private void graph() throws IOException {
    DotWords.Word kind = words.next();
    if (kind.is("strict")) {
      kind = words.next();
    }
    if (kind.is("digraph")) {
      directed = true;
      draft.directed();
    } else if (!kind.is("graph")) {
      throw in.fault("DOT starts with graph or digraph");
    }
    subgraph(0);
    in.accept(';');
    in.skipBlanks();
    if (in.peek(0) != Characters.END) {
      DotWords.Word next = words.next();
      if (!next.is("strict") && !next.is("graph") && !next.is("digraph")) {
        throw in.fault("there is text after the graph's last }");
      }
      draft.severalGraphs();
    }
  }

  /** An optional name and a block. Subgraphs of one name are one subgraph. */
  private IntSet subgraph(int depth) throws IOException {
    if (in.accept('{')) {
      return block(depth + 1);
    }
    IntSet members = subgraphs.computeIfAbsent(words.next().text(), name -> new IntOpenHashSet());
    if (in.accept('{')) {
      members.addAll(block(depth + 1));
    } else if (depth == 0) {
      throw in.fault("a { must follow the graph's name");
    }
    return new IntOpenHashSet(members);
  }

  private IntSet block(int depth) throws IOException {
    ReadLimits.checkNesting(depth, in.line());
    IntSet members = new IntOpenHashSet();
    Map<String, String> outer = edgeDefaults;
    while (!in.accept('}')) {
      if (!in.accept(';')) {
        statement(depth, members);
      }
    }
    edgeDefaults = outer;
    return members;
  }

  private void statement(int depth, IntSet members) throws IOException {
    IntSet left;
    boolean plainVertices = false;
    if (in.accept('{')) {
      left = block(depth + 1);
    } else {
      DotWords.Word first = words.next();
      if (first.is("graph") || first.is("node") || first.is("edge")) {
        Map<String, String> given = attributes();
        edgeDefaults = first.is("edge") ? over(edgeDefaults, given) : edgeDefaults;
        return;
      } else if (in.accept('=')) {
        words.next();
        return;
      }
      plainVertices = !first.is("subgraph");
      left = operand(first, depth);
    }
    List<IntSet> chain = new ArrayList<>(List.of(left));
    while (words.acceptEdge()) {
      chain.add(in.accept('{') ? block(depth + 1) : operand(words.next(), depth));
    }
    chain.forEach(members::addAll);
    Map<String, String> attributes = attributes();
    if (plainVertices && chain.size() == 1) {
      left.forEach(vertex -> draft.describe(vertex, attributes));
    }
    for (int i = 1; i < chain.size(); i++) {
      join(chain.get(i - 1), chain.get(i), over(edgeDefaults, attributes));
    }
  }

  private static Map<String, String> over(Map<String, String> defaults, Map<String, String> given) {
    Map<String, String> all = new HashMap<>(defaults);
    all.putAll(given);
    return all;
  }

  private void join(IntSet left, IntSet right, Map<String, String> attributes) {
    Limits.checkSize(0, draft.edges.pairs() + (long) left.size() * right.size());
    UnaryOperator<String> value = name -> attributes.getOrDefault(name, "");
    for (int from : left) {
      right.forEach(to -> draft.values.add(from, to, Way.of(directed), in.line(), value));
    }
  }

  /** A subgraph, or vertices between commas, each perhaps with a port. */
  private IntSet operand(DotWords.Word first, int depth) throws IOException {
    if (first.is("subgraph")) {
      return subgraph(depth);
    }
    IntSet vertices = new IntOpenHashSet(2);
    for (DotWords.Word word = first; ; word = words.next()) {
      if (word.text().isEmpty()) {
        throw in.fault("a vertex has an empty name");
      }
      vertices.add(draft.ids.add(word.text()));
      while (in.accept(':')) {
        words.next();
      }
      if (!in.accept(',')) {
        return vertices;
      }
    }
  }

  private Map<String, String> attributes() throws IOException {
    Map<String, String> attributes = new HashMap<>();
    while (in.accept('[')) {
      while (!in.accept(']')) {
        String key = words.next().text();
        String value = in.accept('=') ? words.next().text() : "";
        String[] place = value.replace("!", "").split(",", 3);
        if (key.equals("pos") && place.length > 1) {
          attributes.putAll(Map.of("x", place[0], "y", place[1]));
        } else if ((key.equals("label") && !value.equals("\\N")) || draft.values.needs(key)) {
          attributes.put(key.toLowerCase(Locale.ROOT), value);
        }
        if (!in.accept(',')) {
          in.accept(';');
        }
      }
    }
    return attributes;
  }
}
