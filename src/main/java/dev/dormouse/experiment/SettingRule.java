package dev.dormouse.experiment;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import dev.dormouse.graph.InputException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a setting may be, and what its text stands for. Internal.
 *
 * @param expected the allowed values, in words
 * @param reader gives the value of a text, or nothing if the text is not allowed
 */
public record SettingRule<T>(String expected, Function<String, Optional<T>> reader) {
  static final String NUMBERS =
      "write a number with a decimal point, and with nothing between its thousands";

  static final SettingRule<String> TEXT = text("a text", text -> true);
  static final SettingRule<Boolean> FLAG = oneOf(true, false);
  static final SettingRule<Duration> DURATION =
      new SettingRule<>(
          "a time of at least a second, in s, m, h or d, such as 30s or 2m",
          text ->
              Optional.of(ConfigValueFactory.fromAnyRef(text).atKey("time").getDuration("time"))
                  .filter(time -> time.toSeconds() >= 1));

  /** Any text, where both {@code auto} and {@code none} say that there is none. */
  static final SettingRule<Optional<String>> OPTIONAL_TEXT =
      TEXT.orEmpty("auto").or("none", Optional.empty());

  /** A heap. The compiler needs about 64 MiB. */
  static final SettingRule<Long> MEBIBYTES =
      new SettingRule<>(
          "a size of at least 64m, such as 256m or 2g",
          text ->
              Optional.of(ConfigValueFactory.fromAnyRef(text).atKey("size").getBytes("size") >> 20)
                  .filter(mebibytes -> mebibytes >= 64));

  /** Stands between the items of a list in one text. */
  public static final String BETWEEN_ITEMS = ";";

  private static final String LIST = "a list";

  /** A list in a file, or else a text with semicolons between its items, or {@code none}. */
  static <T> SettingRule<List<T>> listOf(Function<String, T> item) {
    return new SettingRule<>(
        LIST,
        text ->
            Optional.of(
                Stream.of(StringUtils.split(text.equals("none") ? "" : text, BETWEEN_ITEMS))
                    .map(String::strip)
                    .map(item)
                    .toList()));
  }

  boolean isList() {
    return expected.equals(LIST);
  }

  static SettingRule<String> text(String expected, Predicate<String> allows) {
    return new SettingRule<>(expected, text -> Optional.of(text).filter(allows));
  }

  static SettingRule<Long> whole(long least, long most) {
    return new SettingRule<>(
        most == Long.MAX_VALUE && least >= 0
            ? "a whole number of at least " + least
            : "a whole number from " + least + " to " + most,
        text ->
            Optional.of(new BigDecimal(text).longValueExact())
                .filter(value -> value >= least && value <= most));
  }

  static SettingRule<Integer> count(int least, int most) {
    return whole(least, most).map(Long::intValue);
  }

  static SettingRule<Double> number(double least, double most) {
    return new SettingRule<>(
        "a number from " + least + " to " + most,
        text ->
            Optional.of(new BigDecimal(text).doubleValue())
                .filter(value -> value >= least && value <= most));
  }

  /** One of some values, each written as its {@code toString()}. */
  @SafeVarargs
  static <T> SettingRule<T> oneOf(T... values) {
    Map<String, T> byWord = new LinkedHashMap<>();
    for (T value : values) {
      byWord.put(String.valueOf(value), value);
    }
    return new SettingRule<>(
        byWord.size() == 2
            ? String.join(" or ", byWord.keySet())
            : "one of " + String.join(", ", byWord.keySet()),
        text -> Optional.ofNullable(byWord.get(text)));
  }

  <U> SettingRule<U> map(Function<T, U> change) {
    return new SettingRule<>(expected, reader.andThen(value -> value.map(change)));
  }

  /** The same rule, which does not read a text again if it has just read it. */
  SettingRule<T> remembering() {
    AtomicReference<Map.@Nullable Entry<String, Optional<T>>> last = new AtomicReference<>();
    return new SettingRule<>(
        expected,
        text -> {
          Map.Entry<String, Optional<T>> known = last.get();
          if (known == null || !known.getKey().equals(text)) {
            known = Map.entry(text, reader.apply(text));
            last.set(known);
          }
          return known.getValue();
        });
  }

  /** Also allows a word, which stands for a value. */
  SettingRule<T> or(String word, T value) {
    return new SettingRule<>(
        expected + ", or " + word,
        text -> text.equals(word) ? Optional.of(value) : reader.apply(text));
  }

  /** Also allows a word, such as {@code auto}, which stands for no value. */
  SettingRule<Optional<T>> orEmpty(String word) {
    SettingRule<Optional<T>> present = map(Optional::of);
    return present.or(word, Optional.empty());
  }

  /** Refuses a value that is not allowed. The error starts with where the value was found. */
  void check(String key, ConfigValue value, String where) {
    String text = String.valueOf(value.unwrapped());
    if (Set.of(ConfigValueType.LIST, ConfigValueType.OBJECT, ConfigValueType.NULL)
            .contains(value.valueType())
        || !accepts(text, where)) {
      boolean comma = text.matches("-?\\d+,\\d+");
      throw new InputException(
          "%sThe setting %s is '%s', but must be %s%s."
              .formatted(where, key, text, expected, comma ? "; " + NUMBERS : ""));
    }
  }

  boolean accepts(String text, String where) {
    try {
      return reader.apply(text).isPresent();
    } catch (IllegalArgumentException | ArithmeticException | ConfigException e) {
      return false;
    } catch (InputException explained) {
      throw new InputException(where + explained.getMessage(), explained);
    }
  }
}
