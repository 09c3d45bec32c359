package dev.dormouse.graph.read.draft;

import dev.dormouse.graph.Sense;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.LineRange;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/**
 * What a user has said about a file. What is empty is told from the content.
 *
 * @param flags the checked value of each flag that was given, by its name
 * @param measuredLoss whether the values serve as delivery probabilities
 */
public record ReadOptions(Map<String, String> flags, boolean measuredLoss) {
  /** Nothing has been said. */
  public static final ReadOptions AUTO = new ReadOptions(Map.of(), false);

  private Optional<String> given(String flag) {
    return Optional.ofNullable(flags.get(flag));
  }

  private List<String> list(String flag) {
    return given(flag).map(text -> List.of(text.split("\\s*,\\s*", -1))).orElse(List.of());
  }

  public Optional<Format> format() {
    return given("format").map(Format::named);
  }

  public boolean isFormat(Format format) {
    return format().equals(Optional.of(format));
  }

  /** The file to take from an archive, the sheet of a workbook, or the list in JSON. */
  public Optional<String> member() {
    return given("member");
  }

  /** Whether that names some path, or its end. */
  public boolean picks(String path) {
    return member().filter(member -> ("/" + path).endsWith("/" + member)).isPresent();
  }

  /** The only lines that count. */
  public LineRange lines() {
    return given("lines").flatMap(LineRange::parse).orElse(LineRange.ALL);
  }

  public boolean picksLines() {
    return !lines().equals(LineRange.ALL);
  }

  /** Whether a table's first row is a header. */
  public Optional<Boolean> header() {
    return given("header").map("yes"::equals);
  }

  /** The names of a table's columns, in place of a header's. */
  public List<String> names() {
    return list("names");
  }

  /** A table's columns, by name or by number from 1. */
  public List<String> columns() {
    return list("columns");
  }

  /** A table's delimiter, where a space stands for any whitespace. */
  public Optional<Character> delimiter() {
    return given("delimiter")
        .map(name -> name.equals("tab") ? '\t' : name.equals("space") ? ' ' : name.charAt(0));
  }

  public Optional<Character> decimal() {
    return given("decimal").map(mark -> mark.equals("comma") ? ',' : '.');
  }

  public Optional<Charset> encoding() {
    return given("encoding").map(Charset::forName);
  }

  /** The reach of a position. */
  public Optional<Double> radius() {
    return given("radius").map(Double::valueOf);
  }

  /** What a matrix holds where there is no edge. */
  public Optional<String> noEdge() {
    return given("no-edge");
  }

  /**
   * The column or attribute that holds each edge's value. A threshold alone asks for the format's
   * own.
   */
  public Optional<String> edgeValue() {
    return given("edge-value")
        .or(() -> hasThreshold() ? Optional.of(EdgeValues.WEIGHT) : Optional.empty());
  }

  /** The column or attribute with the value for the way back, or {@code none}. */
  public Optional<String> reverseValue() {
    return given("reverse-value");
  }

  /** Which way the values are good. */
  public Optional<Sense> better() {
    return given("better").map(word -> word.equals("higher") ? Sense.HIGHER : Sense.LOWER);
  }

  /** Whether a value that was measured one way only holds for both. */
  public boolean keepsOneWay() {
    return given("one-way").equals(Optional.of("keep"));
  }

  /** Whether several rows for one pair are links side by side, of which the best is kept. */
  public Optional<Boolean> keepsBest() {
    return given("parallel").map("best"::equals);
  }

  /** The regular expression whose matches are the edges. */
  public Optional<String> pattern() {
    return given("pattern");
  }

  /** The least delivery probability that a link must have both ways. */
  public Optional<Double> minDelivery() {
    return given("min-delivery").map(Double::valueOf);
  }

  /** Whether {@code --min-value} or {@code --max-value} was given. */
  public boolean hasThreshold() {
    return flags.containsKey("min-value") || flags.containsKey("max-value");
  }

  /**
   * Tests a value against those two. A mean of values that all equal a bound does not fail by
   * rounding.
   */
  public DoublePredicate withinThresholds() {
    double least = given("min-value").map(Double::valueOf).orElse(-Double.MAX_VALUE);
    double most = given("max-value").map(Double::valueOf).orElse(Double.MAX_VALUE);
    return value ->
        value + 1e-12 * Math.abs(value) >= least && value - 1e-12 * Math.abs(value) <= most;
  }

  /** A table of numbers for the vertices. */
  public Optional<String> inputs() {
    return given("inputs");
  }

  /** Whether the user has said what a table is, so that no evidence is needed. */
  public boolean declaresLayout() {
    return Stream.of("format", "columns", "names", "pattern").anyMatch(flags::containsKey);
  }

  /** These options with further flags. */
  public ReadOptions with(Flags more) {
    return new ReadOptions(new Flags(flags).and(more).values(), measuredLoss);
  }

  /** These options for text that has been decoded, and cut to its lines. */
  public ReadOptions forText() {
    Map<String, String> kept = new HashMap<>(flags);
    kept.remove("lines");
    kept.put("encoding", "UTF-8");
    return new ReadOptions(kept, measuredLoss);
  }

  /** Whether the links' values serve as the chances that a message arrives. */
  public boolean asksForDeliveries() {
    return measuredLoss || minDelivery().isPresent();
  }
}
