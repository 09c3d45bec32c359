package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.graph.read.text.Rows;
import dev.dormouse.graph.read.text.TextInput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** A table of edges, of positions or of a matrix, with any delimiter. */
public final class TableReader {

  private TableReader() {}

  /** Finds what a table is, and reads it. */
  public static void read(TextInput text, Draft draft) throws IOException {
    ReadOptions options = draft.options;
    boolean trace = draft.format == Format.K7;
    String head = text.head();
    String preamble =
        trace ? head.substring(0, (int) text.skip(Math.max(0, head.indexOf('\n')))) : "";
    TableSample sample = TableSample.of(head.substring(preamble.length()), options);
    boolean said = draft.format == Format.MATRIX || isMatrixByNoEdge(sample, options);
    Optional<MatrixShape> matrix =
        said || (!trace && !options.declaresLayout() && options.radius().isEmpty())
            ? MatrixShape.find(sample, options, said)
            : Optional.empty();
    if (matrix.isPresent()) {
      MatrixTable.read(sample.open(text), matrix.get(), draft);
    } else if (said) {
      throw sample.refusal(
          1,
          "this is no matrix: its cells are not all numbers, blanks, TRUE or FALSE, or a name comes"
              + " twice. If its rows are edges, give --edge-value with the number of the values' column");
    } else if (trace) {
      K7Trace.read(text, preamble, TableLayout.of(sample, options), draft);
    } else {
      read(text, TableLayout.of(sample, options), draft);
    }
  }

  /**
   * Beside the name of a column of values, --no-edge is about that column. A matrix's values are
   * its weights.
   */
  private static boolean isMatrixByNoEdge(TableSample sample, ReadOptions options) {
    if (options.noEdge().isEmpty() || options.edgeValue().isEmpty()) {
      return options.noEdge().isPresent();
    }
    return options.edgeValue().get().equals(EdgeValues.WEIGHT)
        && MatrixShape.find(sample, options, true).filter(shape -> !shape.mayBeEdges()).isPresent();
  }

  private static void read(TextInput text, TableLayout layout, Draft draft) throws IOException {
    char delimiter = layout.sample().delimiter;
    if (delimiter != TableSample.WHITESPACE && delimiter != ',' && delimiter != '\t') {
      draft.note("columns are separated by " + delimiter);
    }
    String title = layout.titles().isEmpty() ? "" : ", and what is above it a title";
    Optional<Long> header = layout.header().map(row -> draft.options.lines().inFile(row.line()));
    draft.note(header.map(line -> "line " + line + " is the header" + title).orElse("no header"));
    if (layout.positions()) {
      PositionTable.read(text, layout, draft);
    } else {
      EdgeTable.read(text, layout, draft);
    }
  }

  /**
   * Hands over each row that is not a title, a header, a comment or blank. Returns the last line.
   */
  static long forEachRow(TextInput text, TableLayout layout, Draft draft, Consumer<Rows> handler)
      throws IOException {
    Rows row = layout.sample().open(text);
    long above = layout.above();
    boolean tags = mayHaveTags(layout);
    List<String> header = repeatableHeader(layout);
    boolean begun = layout.header().isPresent();
    boolean hasRows = false;
    long comments = 0;
    while (row.next()) {
      if (row.size() == 0 || row.line() <= above) {
        continue;
      }
      if (Rows.isComment(row.marker())
          && !(tags && begun && row.size() > 1 && row.cell(0).matches(".[^\\s#%].*"))) {
        if (hasRows && String.join(" ", row.cells()).matches("(?i)\\W*(edges|links|arcs)\\W*")) {
          draft.clues.lateHeading = OptionalLong.of(draft.options.lines().inFile(row.line()));
        }
        comments += begun && row.size() > 1 && row.cell(0).length() > 1 ? 1 : 0;
      } else if (row.size() == header.size()
          && row.natural(0) < 0
          && row.cell(0).equals(header.get(0))
          && row.cells().equals(header)) {
        draft.note("the header is repeated, and was skipped");
      } else {
        begun = true;
        hasRows = true;
        handler.accept(row);
      }
    }
    if (comments > 0) {
      draft.note(comments + " lines among the data start with # or %, and were taken as comments");
    }
    return row.line();
  }

  /**
   * In a delimited table of labels, #tag is a label. Among numbers it is a row that was commented
   * out.
   */
  private static boolean mayHaveTags(TableLayout layout) {
    return layout.sample().isDelimited()
        && (layout.body().isEmpty()
            || !layout.body().stream().allMatch(data -> Numbers.isNumber(data.cell(0))));
  }

  /** Joined files repeat their header. It is told from an edge only if its names are no labels. */
  private static List<String> repeatableHeader(TableLayout layout) {
    List<String> names = layout.plainHeader().map(Row::cells).orElse(List.of());
    boolean areLabels =
        layout.body().stream()
            .map(Row::cells)
            .anyMatch(cells -> !cells.equals(names) && cells.stream().anyMatch(names::contains));
    return areLabels ? List.of() : names;
  }

  /** Refuses a row whose name is the one that a spreadsheet gives its sums. */
  static void refuseTotals(Rows row, int nameColumn) {
    if (row.cell(nameColumn).matches("(?i)(grand )?total|sum")) {
      throw row.fault("this looks like a row of totals; remove it");
    }
  }
}
