package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.text.Characters;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.ReadLimits;
import dev.dormouse.graph.read.text.Rows;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/**
 * GML: nested lists of keys and values.
 *
 * <p>JGraphT's importer is not used here, since it drops without a word every edge whose ends are
 * not 32-bit numbers. Gephi writes such ids.
 */
public final class GmlReader {

  private final Characters in;
  private final Draft draft;

  private boolean seenGraph;
  private boolean directed;

  private GmlReader(Characters in, Draft draft) {
    this.in = in;
    this.draft = draft;
  }

  public static void read(Characters in, Draft draft) throws IOException {
    GmlReader reader = new GmlReader(in, draft);
    for (in.skipBlanks(); in.peek(0) != Characters.END; in.skipBlanks()) {
      reader.entry("", 0, new HashMap<>());
    }
    if (!reader.seenGraph) {
      throw in.fault("the file has no 'graph [ ... ]'");
    }
  }

  /** Reads a key and its value. A plain value goes into the map of its list. */
  private void entry(String path, int depth, Map<String, String> values) throws IOException {
    long line = in.line();
    String key = word().toLowerCase(Locale.ROOT);
    if (in.accept('[')) {
      list(
          path.isEmpty() && key.equals("graph") && seenGraph ? "/later" : path + "/" + key,
          depth + 1,
          line,
          values);
    } else if (in.accept('"')) {
      String text = in.takeWhile(next -> next != '"');
      in.take();
      values.put(key, unescape(text));
    } else {
      values.put(key, word());
    }
  }

  private static String unescape(String text) {
    try {
      return StringEscapeUtils.unescapeHtml4(text);
    } catch (IllegalArgumentException notACharacter) {
      return text;
    }
  }

  private void list(String path, int depth, long line, Map<String, String> outer)
      throws IOException {
    ReadLimits.checkNesting(depth, line);
    Map<String, String> values = new HashMap<>();
    while (!in.accept(']')) {
      entry(path, depth, values);
    }
    switch (path) {
      case "/graph/node" ->
          draft.describe(draft.declare(values.getOrDefault("id", ""), line), values);
      case "/graph/node/graphics" ->
          Stream.of("x", "y")
              .filter(values::containsKey)
              .forEach(axis -> outer.put(axis, values.get(axis)));
      case "/graph/edge" -> {

        // Many published files call the weight its value.
        values.putIfAbsent(EdgeValues.WEIGHT, values.getOrDefault("value", ""));
        UnaryOperator<String> field = name -> values.getOrDefault(name, "");
        draft.linkLater(
            field.apply("source"), field.apply("target"), () -> Way.of(directed), line, field);
      }
      case "/graph" -> {
        seenGraph = true;
        if ("1".equals(values.get("directed"))) {
          directed = true;
          draft.directed();
        }
      }
      case "/later" -> draft.severalGraphs();
      default -> {
        if (path.matches("/graph/.*/(node|edge)")) {
          throw new Malformed(line, "a node or an edge is inside another list; is a ] missing?");
        }
      }
    }
  }

  private String word() throws IOException {
    in.skipBlanks();
    String word = in.takeWhile(next -> !Rows.isSpace((char) next) && "[]\"".indexOf(next) < 0);
    if (word.isEmpty()) {
      throw in.fault("a key or a value must stand where this " + in.take() + " is");
    }
    return word;
  }
}
