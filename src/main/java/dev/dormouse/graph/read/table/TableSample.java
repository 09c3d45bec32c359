package dev.dormouse.graph.read.table;

import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Delimited;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.graph.read.text.Rows;
import dev.dormouse.graph.read.text.Words;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first rows of a table, under the delimiter that suits them. */
final class TableSample {
  static final char WHITESPACE = ' ';

  /** Enough rows to tell the delimiter and the header. */
  private static final int ROWS = 300;

  /** Enough to see which columns share their ids. */
  static final int MANY_ROWS = 5000;

  /** The true delimiter splits at least this share of the rows below the title. */
  private static final double SPLIT_SHARE = 2 / 3.0;

  /** In a table of at most this many rows, one bad row is too large a share to judge by. */
  private static final int FEW_ROWS = 4;

  /** An error shows this many rows, and this many characters of each. */
  private static final int ROWS_SHOWN = 3;

  private static final int WIDTH_SHOWN = 70;

  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?\n");

  /** How {@code convert} starts a list. */
  private static final Pattern OUR_OWN =
      Pattern.compile("(# Directed\n)?# source target( weight)?\n");

  final char delimiter;
  final List<Row> rows = new ArrayList<>();

  private final String head;

  private TableSample(String head, char delimiter) throws IOException {
    this(head, delimiter, ROWS);
  }

  private TableSample(String head, char delimiter, int most) throws IOException {
    this.head = head;
    this.delimiter = delimiter;
    Rows all = open(new StringReader(head));
    try {
      for (int data = 0; data < most && all.next(); ) {
        if (all.size() > 0 && !(all.line() == 1 && EXCEL_HINT.matcher(head).lookingAt())) {
          rows.add(Row.of(all));
          data += Rows.isComment(all.marker()) ? 0 : 1;
        }
      }
    } catch (Malformed expected) {
      // The sample ends here. If this is the delimiter, reading the whole table meets the fault
      // again.
    }
  }

  /** The same table, further down. */
  TableSample longer() throws IOException {
    return data().size() < ROWS ? this : new TableSample(head, delimiter, MANY_ROWS);
  }

  /** The same table, as far as its text goes. */
  TableSample all() throws IOException {
    return new TableSample(head, delimiter, Integer.MAX_VALUE);
  }

  /** A refusal that shows the first rows. */
  Malformed refusal(long line, String cause) {
    String shown =
        head.lines()
            .skip(Math.max(0, data().isEmpty() ? 0 : data().get(0).line() - 1))
            .filter(text -> !text.isBlank())
            .limit(ROWS_SHOWN)
            .map(text -> "\n  " + Malformed.shortened(text, WIDTH_SHOWN))
            .collect(joining());
    return new Malformed(Math.max(1, line), cause + ". The first rows are:" + shown).ofLayout();
  }

  boolean isDelimited() {
    return delimiter != WHITESPACE;
  }

  Rows open(Reader text) {
    return isDelimited() ? new Delimited(text, delimiter) : new Words(text);
  }

  /** The rows that are not comments. */
  List<Row> data() {
    return rows.stream().filter(row -> !row.marked()).toList();
  }

  static TableSample of(String head, ReadOptions options) throws IOException {
    Matcher hint = EXCEL_HINT.matcher(head);
    if (options.delimiter().isPresent() || options.isFormat(Format.TSV)) {
      return new TableSample(head, options.delimiter().orElse('\t'));
    } else if (hint.lookingAt() && !hint.group(1).equals("\"")) {
      return new TableSample(head, hint.group(1).charAt(0));
    }
    TableSample words = new TableSample(head, WHITESPACE);
    int ownWidth = head.contains("# source target weight\n") ? 3 : 2;
    if (OUR_OWN.matcher(head).lookingAt()
        && words.data().stream().allMatch(row -> row.size() == ownWidth)) {
      return words;
    }
    List<TableSample> fitting = new ArrayList<>();
    for (char delimiter : "\t;,|".toCharArray()) {
      TableSample sample = head.indexOf(delimiter) < 0 ? words : new TableSample(head, delimiter);
      if (sample.delimiter != WHITESPACE && sample.fits() && !words.explains(sample)) {
        fitting.add(sample);
      }
    }
    return fitting.stream()
        .filter(TableSample::hasKnownHeader)
        .findFirst()
        .or(() -> fitting.stream().findFirst())
        .orElse(options.isFormat(Format.CSV) ? new TableSample(head, ',') : words);
  }

  private boolean hasKnownHeader() {
    return data().stream()
        .limit(HeaderFinder.TITLE_ROWS)
        .anyMatch(row -> ColumnNames.areKnown(row.cells()));
  }

  /** The rows from the first that this delimiter splits; a title may stand above. */
  List<Row> body() {
    return data().stream().dropWhile(row -> row.size() < 2).toList();
  }

  /** Most rows are split. One that is not will get its error later. */
  private boolean fits() {
    long split = body().stream().filter(row -> row.size() > 1).count();
    boolean most =
        2 * split >= data().size()
            && (split >= SPLIT_SHARE * body().size() || data().size() <= FEW_ROWS);
    return split > 0 && (most || hasKnownHeader());
  }

  /** Whether reading the table as these words accounts for another delimiter that splits it too. */
  private boolean explains(TableSample other) {
    if (other.hasKnownHeader()) {
      return false;
    } else if (other.delimiter == '\t') {
      return other.mixesTabsWithSpaces();
    }
    String mark = String.valueOf(other.delimiter);
    return sharesIdsBetterThan(other)
        || data().stream()
            .filter(row -> row.cells().stream().anyMatch(cell -> cell.contains(mark)))
            .allMatch(
                row ->
                    isInNumbers(mark, row) || isAfterTheEdge(mark, row) || isInTuples(mark, row));
  }

  /** As where every id holds a comma. */
  private boolean sharesIdsBetterThan(TableSample other) {
    return data().stream().allMatch(row -> row.size() == data().get(0).size() && row.size() > 1)
        && new Column(other.data(), 0).overlap(new Column(other.data(), 1)) == 0
        && new Column(data(), 0).overlap(new Column(data(), 1)) > 0;
  }

  private static boolean isInTuples(String mark, Row row) {
    return row.size() > 1 && row.all(cell -> !cell.contains(mark) || cell.matches("\\(.*\\)"));
  }

  private boolean mixesTabsWithSpaces() {
    return data().stream().anyMatch(row -> row.cell(0).matches("\\d+ +\\d[\\d., ]*"))
        || body().stream().anyMatch(row -> row.size() == 1 && row.cell(0).contains(" "));
  }

  /** As in {@code 1 2 0,5}. */
  private static boolean isInNumbers(String mark, Row row) {
    List<String> cells = row.cells();
    int firstNumber =
        cells.get(0).contains(mark) ? 0 : cells.size() > 2 && !cells.get(1).contains(mark) ? 2 : 1;
    return cells.size() > 1
        && cells.stream()
            .skip(firstNumber)
            .allMatch(
                cell -> Numbers.isNumber(cell) && !cell.startsWith(mark) && !cell.endsWith(mark))
        && (firstNumber != 1 || cells.size() > 2);
  }

  /** As in NetworkX's attribute dictionaries, or a trailing comment. */
  private static boolean isAfterTheEdge(String mark, Row row) {
    return row.cell(2).startsWith("{")
        || (row.cell(2).startsWith("#") && !(row.cell(0) + row.cell(1)).contains(mark));
  }
}
