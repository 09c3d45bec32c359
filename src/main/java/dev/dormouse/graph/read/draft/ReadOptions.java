package dev.dormouse.graph.read.draft;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/**
 * What a user has said about a file. What is empty is told from the content.
 *
 * @param format the format
 * @param header whether a table's first row is a header
 * @param columns a table's columns, by name or by number from 1
 * @param delimiter a table's delimiter, where a space stands for any whitespace
 * @param decimal the decimal mark
 * @param encoding the character encoding
 * @param radius the reach of a position
 */
public record ReadOptions(
    Optional<Format> format,
    Optional<Boolean> header,
    List<String> columns,
    Optional<Character> delimiter,
    Optional<Character> decimal,
    Optional<Charset> encoding,
    Optional<Double> radius) {
  /** Nothing has been said. */
  public static final ReadOptions AUTO =
      new ReadOptions(
          Optional.empty(),
          Optional.empty(),
          List.of(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty());

  /**
   * Whether the user has vouched for a table, so that its likeness to something else is no matter.
   */
  public boolean vouched() {
    return format.isPresent() || !columns.isEmpty();
  }
}
