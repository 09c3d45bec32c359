package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.graph.read.text.Words;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** Pajek: {@code *Vertices}, then sections of edges, arcs, lists of either, or matrices. */
public final class PajekReader {
  private final Words line;
  private final Draft draft;
  private String section = "";
  private int vertices = -1;
  private int firstMode;
  private long described;
  private long cells;
  private boolean linked;

  private PajekReader(Words line, Draft draft) {
    this.line = line;
    this.draft = draft;
  }

  public static void read(Words line, Draft draft) throws IOException {
    new PajekReader(line, draft).sections();
  }

  private void sections() throws IOException {
    while (line.nextOutside("%#")) {
      if (line.marker() != '*') {
        row();
      } else if (!open()) {
        return;
      }
    }
    closeMatrix();
    if (vertices < 0 || (!linked && described > 0 && described < vertices)) {
      throw line.fault("the file ends before its vertices do; is it cut off?");
    } else if (!linked) {
      draft.note("the file has no section of edges; check that it is whole");
    }
  }

  /** Starts a section, and returns whether it still belongs to the first network. */
  private boolean open() {
    closeMatrix();
    int word = line.cell(0).equals("*") && line.size() > 1 ? 1 : 0;
    section = line.cell(word).replace("*", "").toLowerCase(Locale.ROOT);
    if (section.matches("network|vertices") && vertices >= 0) {
      draft.severalGraphs();
      return false;
    } else if (section.matches("partition|vector|permutation|cluster|hierarchy") && vertices >= 0) {
      draft.note("everything from *" + section + " on was left unread");
      return false;
    } else if (section.equals("vertices")) {
      vertices = draft.number(line.count(word + 1, "the number of vertices"), 0, 1);
      firstMode =
          line.size() > word + 2
              ? (int) Math.min(vertices, line.count(word + 2, "the size of the first mode"))
              : 0;
    } else if (section.matches("(edges|arcs)(list)?|matrix") && vertices >= 0) {
      linked = true;
      cells = 0;
    } else if (!section.equals("network")) {
      throw line.fault(
          "the section "
              + Malformed.quote(line.rest(0))
              + " is unknown, or comes before *Vertices");
    }
    return true;
  }

  private void row() {
    switch (section) {
      case "vertices" -> describe();
      case "matrix" -> line.cells().forEach(this::cell);
      case "edges", "arcs" -> link(1);
      case "edgeslist", "arcslist" -> link(line.size() - 1);
      default -> throw line.fault("this line comes before *Vertices");
    }
  }

  private void describe() {
    int vertex = line.vertex(0, vertices);
    Map<String, String> attributes = new HashMap<>();
    // A place is kept only while the lines are in order, so that one line cannot claim room for
    // all.
    List<String> names = vertex == described++ ? List.of("label", "x", "y") : List.of("label");
    for (int i = 0; i < names.size() && i + 1 < line.size(); i++) {
      attributes.put(names.get(i), line.cell(i + 1));
    }
    draft.describe(vertex, attributes);
  }

  private void link(int targets) {
    int from = line.vertex(0, vertices);
    // Pajek gives a line without a value the value 1.
    Supplier<String> weight =
        () -> Numbers.isNumber(line.cellOrEmpty(targets + 1)) ? line.cell(targets + 1) : "1";
    for (int i = 1; i <= targets; i++) {
      Way way = draft.way(section.startsWith("arcs"));
      draft.values.addWeighted(from, line.vertex(i, vertices), way, line.line(), weight);
    }
    if (line.size() > targets + 1) {
      draft.weighted();
    }
  }

  /** A two-mode matrix has the first mode's rows and the second's columns. */
  private long matrixSize() {
    return (long) (firstMode == 0 ? vertices : firstMode) * (vertices - firstMode);
  }

  private void cell(String text) {
    double value = Numbers.parse(text.replace(',', '.'), '.');
    if (Double.isNaN(value) || cells == matrixSize()) {
      throw line.fault(Malformed.quote(text) + " is no number, or is one too many for the matrix");
    } else if (value != 0) {
      draft.values.addWeighted(
          (int) (cells / (vertices - firstMode)),
          firstMode + (int) (cells % (vertices - firstMode)),
          Way.of(firstMode == 0),
          line.line(),
          () -> Double.toString(value));
    }
    cells++;
  }

  private void closeMatrix() {
    if (section.equals("matrix") && cells < matrixSize()) {
      throw line.fault(
          "the matrix ends after %s of %s entries; is the file cut off?"
              .formatted(cells, matrixSize()));
    }
  }
}
