package dev.dormouse.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.graph.write.Csv;
import dev.dormouse.study.Row;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A table's columns, described once, for text, CSV and JSON.
 *
 * @param <R> the type of a row
 */
public final class Table<R> {
  private final List<Column<R>> columns = new ArrayList<>();

  /** Adds a column at the end. */
  public Table<R> with(Column<R> column) {
    columns.add(column);
    return this;
  }

  /** Adds one for each of some things. */
  public <T> Table<R> withEach(Collection<T> things, Function<T, Column<R>> column) {
    things.stream().map(column).forEach(columns::add);
    return this;
  }

  /** The columns for people, under their headings. */
  public Text text(Collection<R> rows) {
    List<Column<R>> shown =
        columns.stream().filter(column -> column.heading().isPresent()).toList();
    Text text = new Text().row(shown.stream().map(column -> column.heading().orElseThrow()));
    rows.forEach(row -> text.row(shown.stream().map(column -> column.text().apply(row))));
    return text;
  }

  private Stream<Column<R>> named() {
    return columns.stream().filter(column -> !column.name().isEmpty());
  }

  /** The names of the columns for programs. */
  public List<String> names() {
    return named().map(Column::name).toList();
  }

  /** A row's cells in those. A value that it lacks is an empty cell. */
  public List<String> cells(R row) {
    return named().map(column -> cell(column.value().apply(row))).toList();
  }

  /** Writes those columns. */
  public void writeCsv(Stream<R> rows, Writer out) {
    Csv csv = new Csv(out);
    csv.row(names().toArray(String[]::new));
    rows.forEachOrdered(row -> csv.row(cells(row).toArray(String[]::new)));
  }

  /** The same as a text. */
  public String csv(Collection<R> rows) {
    StringWriter text = new StringWriter();
    writeCsv(rows.stream(), text);
    return text.toString();
  }

  private static String cell(JsonNode value) {
    if (value.isArray()) {
      return value.valueStream().map(JsonNode::asText).collect(joining(Row.SEPARATOR));
    }
    return value.isNull() ? "" : value.asText();
  }

  /** The columns for programs, with an object for each row. */
  public ArrayNode json(Collection<R> rows) {
    ArrayNode objects = JsonNodeFactory.instance.arrayNode();
    for (R row : rows) {
      ObjectNode object = objects.addObject();
      named().forEach(column -> put(object, column.name(), column.value().apply(row)));
    }
    return objects;
  }

  private static void put(ObjectNode object, String name, JsonNode value) {
    String[] path = name.split("\\.", 2);
    if (path.length > 1) {
      put(object.withObjectProperty(path[0]), path[1], value);
    } else if (!value.isMissingNode()) {
      object.set(name, value);
    }
  }
}
