package dev.dormouse.graph.read.table;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.draft.Ids;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.table.TableSample.Row;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.graph.read.text.Rows;
import dev.dormouse.graph.read.text.TextInput;
import dev.dormouse.graph.read.text.Unpacker;
import dev.dormouse.support.FileFaults;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The table of {@code --inputs}: a header, and then for each vertex its id and its numbers. */
public final class InputsTable {
  private InputsTable() {}

  /** For each name in the header, a number for each vertex. */
  public static Map<String, double[]> read(
      String file, Graph graph, ReadOptions options, Consumer<String> notes) {
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      TextInput text = new TextInput(new Unpacker(in).open(), options.encoding(), note -> {});
      TableSample sample = TableSample.of(text.head(), ReadOptions.AUTO);
      Row header =
          sample.data().stream()
              .filter(row -> row.cells().size() > 1)
              .findFirst()
              .orElseThrow(
                  () ->
                      new Malformed(
                          1, "the inputs need a header, with a vertex column and named numbers"));
      return read(sample.open(text), header, graph, options, notes);
    } catch (Malformed e) {
      throw e.in(file);
    } catch (NoSuchFileException e) {
      throw new InputException("There is no file " + file + ", which --inputs names.", e);
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + FileFaults.why(e) + ".", e);
    }
  }

  private static Map<String, double[]> read(
      Rows row, Row header, Graph graph, ReadOptions options, Consumer<String> notes)
      throws IOException {
    List<String> names = header.cells().subList(1, header.cells().size());
    if (names.stream().anyMatch(name -> name.isEmpty() || Numbers.isNumber(name))
        || Set.copyOf(names).size() < names.size()) {
      throw new Malformed(
          header.line(), "the first row must give each column of the inputs a name of its own");
    }
    Ids ids = new Ids();
    IntStream.range(0, graph.vertices()).mapToObj(graph::id).forEach(ids::add);
    double[][] columns = new double[names.size()][graph.vertices()];
    BitSet given = new BitSet();
    long strangers = 0;
    while (row.next()) {
      int vertex = row.size() == 0 || row.line() <= header.line() ? -2 : ids.find(row.cell(0));
      if (vertex < 0) {
        strangers += vertex == -1 && !Rows.isComment(row.marker()) ? 1 : 0;
      } else if (given.get(vertex)) {
        throw row.fault("the vertex " + Malformed.quote(row.cell(0)) + " has two rows");
      } else if (row.size() != names.size() + 1) {
        throw row.fault(
            "the row has " + row.size() + " cells, and the header " + (names.size() + 1));
      } else {
        given.set(vertex);
        for (int i = 0; i < columns.length; i++) {
          columns[i][vertex] = Numbers.read(row.cell(i + 1), options.decimal(), row.line());
        }
      }
    }
    if (given.cardinality() < graph.vertices()) {
      throw row.fault(
          "the vertex " + Malformed.quote(graph.id(given.nextClearBit(0))) + " has no row");
    }
    notes.accept(
        "each node has the inputs "
            + String.join(", ", names)
            + (strangers > 0 ? "; " + strangers + " rows name no vertex, and were skipped" : ""));
    Map<String, double[]> inputs = new LinkedHashMap<>();
    IntStream.range(0, columns.length).forEach(i -> inputs.put(names.get(i), columns[i]));
    return inputs;
  }
}
