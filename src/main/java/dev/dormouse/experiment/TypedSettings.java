package dev.dormouse.experiment;

import com.typesafe.config.Config;
import dev.dormouse.graph.read.draft.ReadOptions;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Settings as the numbers and flags that they stand for. Internal, so that {@link Settings} stays
 * small.
 *
 * @param source the settings
 */
public record TypedSettings(Settings source) {
  /** A setting as it is written. */
  public String text(String key) {
    return source.text(key);
  }

  /** The same, unless it is {@code auto} or {@code none}. */
  public Optional<String> given(String key) {
    return Optional.of(text(key)).filter(value -> !value.equals("auto") && !value.equals("none"));
  }

  /** A whole number. */
  public long whole(String key) {
    return new BigDecimal(text(key)).longValueExact();
  }

  /** A whole number, or the given one where the setting is {@code auto}. */
  public long whole(String key, long auto) {
    return switch (text(key)) {
      case "auto" -> auto;
      case "none" -> Long.MAX_VALUE;
      default -> whole(key);
    };
  }

  /** Any number. */
  public double number(String key) {
    return Double.parseDouble(text(key));
  }

  /** A time. */
  public Duration duration(String key) {
    return source.values().getDuration(key);
  }

  /** True or false. */
  public boolean flag(String key) {
    return source.values().getBoolean(key);
  }

  /** The numbers for a user's algorithm. */
  public Map<String, Double> parameters() {
    Map<String, Double> parameters = new HashMap<>();
    source
        .values()
        .getObject("parameters")
        .keySet()
        .forEach(name -> parameters.put(name, number("parameters." + name)));
    return parameters;
  }

  /** The threads of each of some JVMs that share this machine. */
  public int threads(int jvms) {
    return (int) whole("threads", Math.max(1, Runtime.getRuntime().availableProcessors() / jvms));
  }

  /** Whether links lose messages or vertices crash. */
  public boolean injectsFaults() {
    return text("links.loss").equals("measured")
        || number("links.loss") + number("faults.crashes") > 0;
  }

  /** The user's {@code pekko} block. */
  public Config pekko() {
    return source.pekko();
  }

  /** What the {@code input} settings say about a graph. */
  public ReadOptions readOptions() {
    ReadOptions options = ReadOptions.of(flag -> given("input." + flag));
    return text("links.loss").equals("measured") ? options.forMeasuredLoss() : options;
  }
}
