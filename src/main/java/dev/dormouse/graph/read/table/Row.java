package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.graph.read.text.Rows;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row of a table that is not blank.
 *
 * @param marker the {@link Rows#marker} that it starts with
 * @param width the number of its cells, with the empty ones at its end
 */
record Row(long line, List<String> cells, char marker, int width) {
  static Row of(Rows current) {
    return new Row(current.line(), current.cells(), current.marker(), current.width());
  }

  Row withCells(List<String> others) {
    return new Row(line, others, marker, others.size());
  }

  Row withoutFirst(int count) {
    return new Row(line, cells.subList(count, size()), marker, width - count);
  }

  boolean marked() {
    return Rows.isComment(marker);
  }

  boolean startsQuoted() {
    return marker == '"' || marker == ' ';
  }

  int size() {
    return cells.size();
  }

  String cell(int index) {
    return index < size() ? cells.get(index) : "";
  }

  /** The cells from some column on, without those of some columns. */
  Stream<String> cellsBut(int first, List<Integer> left) {
    return IntStream.range(first, size()).filter(i -> !left.contains(i)).mapToObj(cells::get);
  }

  boolean all(Predicate<String> test) {
    return cells.stream().allMatch(test);
  }

  /** Whether no cell is a number. */
  boolean isWorded() {
    return cells.stream().noneMatch(Numbers::isNumber);
  }
}
