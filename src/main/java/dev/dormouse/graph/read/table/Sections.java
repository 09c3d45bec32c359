package dev.dormouse.graph.read.table;

import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.table.TableSample.Row;
import dev.dormouse.graph.read.text.LineRange;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.graph.read.text.Rows;
import dev.dormouse.graph.read.text.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;

/** Goes through a whole file whose rows are not all alike, to give advice that fits all of it. */
final class Sections {
  /** Says that a table's rows differ in shape from some line on. */
  static final class Uneven extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final long line;

    Uneven(long line) {
      this.line = line;
    }
  }

  private static final int MOST_LISTED = 8;

  /**
   * Stretches of this many rows on average are tables of different things. Edges with optional
   * values change their width more often.
   */
  private static final long LONG_STRETCH = 3;

  /** Rows that follow each other, and have one width. */
  private record Stretch(long first, long last, int width, long rows) {}

  private final List<Stretch> stretches = new ArrayList<>();
  private final Set<String> heads = new HashSet<>();
  private final Set<String> seconds = new HashSet<>();
  private final Set<Boolean> endsAreNumbers = new HashSet<>();
  private long rows;
  private boolean headsDiffer = true;
  private boolean hasFractions;
  private boolean hasLoneCells;
  private boolean hasBlankLines;

  private Sections() {}

  /**
   * Whether some rows are several tables: blocks between blank lines, of which a later one has a
   * heading and another width.
   */
  static OptionalLong secondTable(List<Row> body) {
    return IntStream.range(1, body.size() - 1)
        .filter(
            i -> {
              Row before = body.get(i - 1);
              Row heading = body.get(i);
              Row next = body.get(i + 1);
              boolean headsNext =
                  heading.cells().size() != next.cells().size()
                      || heading.cells().stream().noneMatch(Numbers::isNumber);
              return heading.line() > before.line() + 1
                  && headsNext
                  && !Numbers.isNumber(heading.cell(0))
                  && before.cells().size() != next.cells().size()
                  && next.cells().stream().anyMatch(Numbers::isNumber)
                  && isOddOne(heading, body);
            })
        .mapToLong(i -> body.get(i).line())
        .findFirst();
  }

  /** An edge's first end is likely to occur again, or else its second. */
  private static boolean isOddOne(Row heading, List<Row> body) {
    return body.stream()
        .filter(row -> !row.equals(heading) && row.cells().size() > 1)
        .noneMatch(
            row -> row.cell(1).equals(heading.cell(0)) || row.cell(0).equals(heading.cell(1)));
  }

  /** The refusal, with the flags that would read the file. */
  static Malformed explain(Uneven uneven, TextInput text, TableSample sample, ReadOptions options)
      throws IOException {
    Sections file = new Sections();
    Optional<Row> header = new HeaderFinder(sample, options).find();
    for (Rows row = sample.open(text); row.next(); ) {
      if (row.size() > 0 && !Rows.isComment(row.marker())) {
        file.take(row, row.line() > header.map(Row::line).orElse(0L));
      }
    }
    boolean several = file.hasBlankLines && secondTable(sample.data()).isPresent();
    List<String> advice = several ? List.of() : file.formats(header.isPresent());
    return sample.doubt(
        uneven.line,
        advice.isEmpty()
            ? "the rows change shape here, as in a file with several tables. Pick the table of edges with --lines A-B"
                + file.tables(options.lines())
            : "the rows differ in length, or hold more than two ids. If a label has spaces, quote it. Otherwise give "
                + String.join(", or ", advice));
  }

  private void take(Rows row, boolean isData) {
    Stretch last =
        stretches.isEmpty() ? new Stretch(0, -1, 0, 0) : stretches.get(stretches.size() - 1);
    hasBlankLines |= last.rows() > 0 && row.line() > last.last() + 1;
    if (row.size() == last.width() && row.line() == last.last() + 1) {
      stretches.set(
          stretches.size() - 1,
          new Stretch(last.first(), row.line(), last.width(), last.rows() + 1));
    } else {
      stretches.add(new Stretch(row.line(), row.line(), row.size(), 1));
    }
    if (isData) {
      rows++;
      List<String> ids = RowShapes.idsIn(row.cells());
      headsDiffer &= !ids.isEmpty() && heads.add(ids.get(0));
      ids.stream().skip(1).limit(1).forEach(seconds::add);
      hasLoneCells |= row.size() == 1;
      hasFractions |= ids.stream().anyMatch(cell -> Numbers.isPlain(cell) && !Column.isWhole(cell));
      ids.stream().limit(2).forEach(end -> endsAreNumbers.add(Numbers.isNumber(end)));
    }
  }

  /** The formats that every row fits. */
  private List<String> formats(boolean hasHeader) {
    List<String> fitting = new ArrayList<>();
    boolean relations =
        2L * seconds.size() <= rows + 2
            && Collections.disjoint(seconds, heads)
            && seconds.stream().noneMatch(Numbers::isNumber);
    if (relations) {
      fitting.add("--format sif if a row is a vertex, a relation and its targets");
    } else if (headsDiffer && !hasFractions && endsAreNumbers.size() == 1) {
      fitting.add(
          "--format adjlist" + (hasHeader ? " --header yes" : "") + " if it is an adjacency list");
    }
    boolean fewStretches = LONG_STRETCH * stretches.size() <= rows;
    if (!hasLoneCells && endsAreNumbers.size() == 1 && !fewStretches) {
      fitting.add("--format edgelist if the first two columns are edges");
    }
    return fitting;
  }

  private String tables(LineRange lines) {
    String listed =
        stretches.stream()
            .filter(stretch -> stretch.width() > 1)
            .sorted(Comparator.comparingLong(stretch -> -stretch.rows()))
            .limit(MOST_LISTED)
            .sorted(Comparator.comparingLong(Stretch::first))
            .filter(stretch -> stretch.rows() > 1)
            .map(
                stretch ->
                    "%s-%s (%s columns)"
                        .formatted(
                            lines.inFile(stretch.first()),
                            lines.inFile(stretch.last()),
                            stretch.width()))
            .collect(joining(", "));
    return listed.isEmpty() ? "" : ". Rows of one shape are in the lines " + listed;
  }
}
