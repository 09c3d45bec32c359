package dev.dormouse.graph.read.draft;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a user has said about a file. What is empty is told from the content.
 *
 * @param format the format
 * @param member the file to take from an archive
 * @param header whether a table's first row is a header
 * @param names the names of a table's columns, in place of a header's
 * @param columns a table's columns, by name or by number from 1
 * @param delimiter a table's delimiter, where a space stands for any whitespace
 * @param decimal the decimal mark
 * @param encoding the character encoding
 * @param radius the reach of a position
 * @param edgeValue the column or attribute that holds each edge's value
 * @param minDelivery the least value that a link must have both ways
 * @param measuredLoss whether the values serve as delivery probabilities
 * @param inputs a table of numbers for the vertices
 */
public record ReadOptions(
    Optional<Format> format,
    Optional<String> member,
    Optional<Boolean> header,
    List<String> names,
    List<String> columns,
    Optional<Character> delimiter,
    Optional<Character> decimal,
    Optional<Charset> encoding,
    Optional<Double> radius,
    Optional<String> edgeValue,
    Optional<Double> minDelivery,
    boolean measuredLoss,
    Optional<String> inputs) {
  /** Nothing has been said. */
  public static final ReadOptions AUTO = of(flag -> Optional.empty());

  /** From the checked value of each flag that was given, by its name. */
  public static ReadOptions of(Function<String, Optional<String>> given) {
    Function<String, List<String>> list =
        flag ->
            given.apply(flag).map(text -> List.of(text.split("\\s*,\\s*", -1))).orElse(List.of());
    return new ReadOptions(
        given.apply("format").map(Format::named),
        given.apply("member"),
        given.apply("header").map("yes"::equals),
        list.apply("names"),
        list.apply("columns"),
        given
            .apply("delimiter")
            .map(name -> name.equals("tab") ? '\t' : name.equals("space") ? ' ' : name.charAt(0)),
        given.apply("decimal").map(mark -> mark.equals("comma") ? ',' : '.'),
        given.apply("encoding").map(Charset::forName),
        given.apply("radius").map(Double::valueOf),
        given.apply("edge-value"),
        given.apply("min-delivery").map(Double::valueOf),
        false,
        given.apply("inputs"));
  }

  /** The same, for a run whose links lose what their values say. */
  public ReadOptions forMeasuredLoss() {
    return new ReadOptions(
        format,
        member,
        header,
        names,
        columns,
        delimiter,
        decimal,
        encoding,
        radius,
        edgeValue,
        minDelivery,
        true,
        inputs);
  }

  /** Whether the user has said what a table is, so that no evidence is needed. */
  public boolean vouched() {
    return format.isPresent() || !columns.isEmpty() || !names.isEmpty();
  }
}
