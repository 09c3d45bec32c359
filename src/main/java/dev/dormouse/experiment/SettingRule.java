package dev.dormouse.experiment;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import dev.dormouse.graph.InputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a setting may be.
 *
 * @param expected the allowed values, in words
 * @param allows the test of a value's text
 */
public record SettingRule(String expected, Predicate<String> allows) {
  static final String NUMBERS =
      "write a number with a decimal point, and with nothing between its thousands";

  public static final SettingRule TEXT = new SettingRule("a text", text -> true);

  public static final SettingRule VERSION =
      new SettingRule("1; a later format needs a later Dormouse", "1"::equals);
  public static final SettingRule FLAG = oneOf("true", "false");
  public static final SettingRule DURATION =
      new SettingRule(
          "a time of at least a second, such as 30s or 2m",
          text ->
              ConfigValueFactory.fromAnyRef(text).atKey("time").getDuration("time").toSeconds()
                  >= 1);

  public static SettingRule whole(long least, long most) {
    return new SettingRule(
        most == Long.MAX_VALUE && least >= 0
            ? "a whole number of at least " + least
            : "a whole number from " + least + " to " + most,
        text -> {
          long value = new BigDecimal(text).longValueExact();
          return value >= least && value <= most;
        });
  }

  public static SettingRule number(double least, double most) {
    return new SettingRule(
        "a number from " + least + " to " + most,
        text -> new BigDecimal(text).doubleValue() >= least && Double.parseDouble(text) <= most);
  }

  public static SettingRule oneOf(String... words) {
    return new SettingRule(
        words.length == 2 ? String.join(" or ", words) : "one of " + String.join(", ", words),
        List.of(words)::contains);
  }

  public SettingRule or(String word) {
    return new SettingRule(
        expected + ", or " + word, text -> text.equals(word) || allows.test(text));
  }

  public void check(String key, ConfigValue value, String where) {
    String text = String.valueOf(value.unwrapped());
    if (Set.of(ConfigValueType.LIST, ConfigValueType.OBJECT, ConfigValueType.NULL)
            .contains(value.valueType())
        || !accepts(text)) {
      boolean comma = text.matches("-?\\d+,\\d+");
      throw new InputException(
          where
              + "The setting "
              + key
              + " is '"
              + text
              + "', but must be "
              + expected
              + (comma ? "; " + NUMBERS : "")
              + ".");
    }
  }

  public boolean accepts(String text) {
    try {
      return allows.test(text);
    } catch (IllegalArgumentException | ArithmeticException | ConfigException e) {
      return false;
    }
  }
}
