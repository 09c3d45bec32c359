package dev.dormouse.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One column of a {@link Table}.
 *
 * @param name what CSV and JSON call it; empty if it is only for people. In JSON, a dot puts it in
 *     an inner object
 * @param value a row's value for programs
 * @param heading what text calls it; empty if it is only for programs
 * @param text a row's value for people
 * @param <R> the type of a row
 */
public record Column<R>(
    String name, Function<R, JsonNode> value, Optional<String> heading, Function<R, String> text) {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** A column for programs. */
  public static <R> Column<R> of(String name, Function<R, JsonNode> value) {
    return new Column<>(name, value, Optional.empty(), row -> value.apply(row).asText());
  }

  /** One of texts, where null stands for none. */
  public static <R> Column<R> ofText(String name, Function<R, @Nullable String> value) {
    return of(
        name,
        row ->
            Optional.ofNullable(value.apply(row))
                .<JsonNode>map(NODES::textNode)
                .orElse(NODES.nullNode()));
  }

  /** One of whole numbers. */
  public static <R> Column<R> ofCount(String name, ToLongFunction<R> value) {
    return of(name, row -> NODES.numberNode(value.applyAsLong(row)));
  }

  /** One of figures, which a row may lack. */
  public static <R> Column<R> ofFigure(String name, Function<R, Optional<Double>> value) {
    return of(name, row -> NODES.numberNode(value.apply(row).orElse(null)));
  }

  /** One of lists of sentences. */
  public static <R> Column<R> ofSentences(String name, Function<R, List<String>> value) {
    return of(
        name,
        row -> NODES.arrayNode().addAll(value.apply(row).stream().map(NODES::textNode).toList()));
  }

  /** A column for people. */
  public static <R> Column<R> shown(String heading, Function<R, String> text) {
    return Column.<R>of("", row -> NODES.missingNode()).shownAs(heading, text);
  }

  /** The same column, which people are shown too. */
  public Column<R> shownAs(String title) {
    return shownAs(title, text);
  }

  /** The same, with each value in other words. */
  public Column<R> shownAs(String title, Function<R, String> words) {
    return new Column<>(name, value, Optional.of(title), words);
  }

  /** The same column, which people are shown only if it is of use to them. */
  public Column<R> shownIf(boolean useful) {
    return new Column<>(name, value, heading.filter(title -> useful), text);
  }
}
