package dev.dormouse.graph.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dormouse.graph.Charges;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.draft.Ids;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Archive;
import dev.dormouse.graph.read.text.LineRange;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.NumberColumn;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.graph.read.text.Rows;
import dev.dormouse.graph.read.text.SheetText;
import dev.dormouse.graph.read.text.TextInput;
import dev.dormouse.graph.read.text.Unpacker;
import dev.dormouse.graph.read.text.Workbook;
import dev.dormouse.support.FileFaults;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The table of {@code --inputs}: a header, and then for each vertex its id and its numbers. Columns
 * of text are skipped.
 */
public final class InputsTable {
  private final Graph graph;
  private final Ids ids = new Ids();
  private final Row header;
  private final List<Row> rows = new ArrayList<>();

  private InputsTable(Graph graph, TextInput text) throws IOException {
    this.graph = graph;
    IntStream.range(0, graph.vertices()).mapToObj(graph::id).forEach(ids::add);
    TableSample sample = TableSample.of(text.head(), ReadOptions.AUTO);
    if (sample.body().isEmpty()) {
      throw new Malformed(1, "the inputs need a header, with a vertex column and named numbers");
    }
    header = sample.body().get(0);
    for (Rows row = sample.open(text); row.next(); ) {
      if (row.size() > 0 && row.line() > header.line()) {
        rows.add(Row.of(row));
      }
    }
  }

  /** For each name in the header, a number for each vertex. */
  public static Map<String, double[]> read(
      String file, Graph graph, ReadOptions options, Consumer<String> notes) {
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      return new InputsTable(
              graph, new TextInput(content(in), options.encoding(), LineRange.ALL, note -> {}))
          .inputs(options, notes);
    } catch (Malformed e) {
      throw e.in(file);
    } catch (InputException e) {
      throw new InputException("In the inputs " + file + ": " + e.getMessage(), e);
    } catch (NoSuchFileException e) {
      throw new InputException("There is no file " + file + ", which --inputs names.", e);
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + FileFaults.why(e) + ".", e);
    }
  }

  private static InputStream content(InputStream file) throws IOException {
    Unpacker unpacker = new Unpacker(file);
    BufferedInputStream content = unpacker.open();
    if (!Archive.isOne(content)) {
      return content;
    }
    Workbook workbook = new Workbook();
    Archive.forEach(unpacker, content, workbook::take);
    List<SheetText> sheets = workbook.isOne() ? workbook.sheets(false) : List.of();
    if (sheets.size() != 1) {
      throw new InputException("It must be a table, or a workbook with one sheet.");
    }
    return new ByteArrayInputStream(sheets.get(0).csv().getBytes(UTF_8));
  }

  private Map<String, double[]> inputs(ReadOptions options, Consumer<String> notes) {
    int id = idColumn();
    List<Row> own = rowOfEachVertex(id);
    Map<String, double[]> inputs = new LinkedHashMap<>();
    List<String> skipped = new ArrayList<>();
    for (int column : columns().filter(other -> other != id).toArray()) {
      String name = header.cell(column);
      if (isText(own, column) && !Charges.isNamed(name)) {
        skipped.add(name);
      } else if (Numbers.isNumber(name)
          || inputs.containsKey(name)
          || (name.isEmpty() && column > 0)) {
        throw new Malformed(
            header.line(), "the first row must give each column of the inputs a name of its own");
      } else if (!name.isEmpty()) {
        NumberColumn numbers = new NumberColumn(options.decimal());
        numbers.preview(
            own.stream().map(row -> row.cell(column)),
            own.stream().limit(TableSample.MANY_ROWS).flatMap(row -> row.cellsBut(0, List.of(id))));
        inputs.put(
            name,
            own.stream().mapToDouble(row -> numbers.read(row.cell(column), row.line())).toArray());
      }
    }
    if (inputs.isEmpty()) {
      throw new InputException("No column holds numbers.");
    }
    long strangers =
        rows.stream().filter(row -> !row.marked() && ids.find(row.cell(id)) < 0).count();
    notes.accept(
        "each node has the inputs "
            + String.join(", ", inputs.keySet())
            + (skipped.isEmpty()
                ? ""
                : "; columns of text were skipped: " + String.join(", ", skipped))
            + (strangers > 0 ? "; " + strangers + " rows name no vertex, and were skipped" : ""));
    return inputs;
  }

  private IntStream columns() {
    return IntStream.range(0, header.size());
  }

  /**
   * A column in which most cells are numbers is one of numbers, and any other cell in it is a slip.
   */
  private static boolean isText(List<Row> own, int column) {
    return 2 * own.stream().filter(row -> NumberColumn.isNumber(row.cell(column))).count()
        < own.size();
  }

  /** The column that names the most vertices; of several, the first. */
  private int idColumn() {
    long[] named = columns().mapToLong(this::verticesNamedIn).toArray();
    return columns()
        .filter(column -> !Charges.isNamed(header.cell(column)))
        .reduce((best, column) -> named[column] > named[best] ? column : best)
        .orElse(0);
  }

  private long verticesNamedIn(int column) {
    return rows.stream()
        .mapToInt(row -> ids.find(row.cell(column)))
        .filter(v -> v >= 0)
        .distinct()
        .count();
  }

  private List<Row> rowOfEachVertex(int id) {
    Row[] own = new Row[graph.vertices()];
    for (Row row : rows) {
      int vertex = ids.find(row.cell(id));
      if (vertex >= 0 && own[vertex] != null) {
        throw new Malformed(
            row.line(), "the vertex " + Malformed.quote(row.cell(id)) + " has two rows");
      } else if (vertex >= 0 && row.size() > header.size()) {
        throw new Malformed(
            row.line(), "the row has " + row.size() + " cells, and the header " + header.size());
      } else if (vertex >= 0) {
        own[vertex] = row;
      }
    }
    int missing = Arrays.asList(own).indexOf(null);
    if (missing >= 0) {
      throw new InputException(
          "Each vertex needs a row with its id, and the vertex "
              + Malformed.quote(graph.id(missing))
              + " has no row.");
    }
    return List.of(own);
  }
}
