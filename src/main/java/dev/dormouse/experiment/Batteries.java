package dev.dormouse.experiment;

import dev.dormouse.graph.InputException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads capacities and powers, and works out a run's {@link Battery}. Internal. */
public final class Batteries {
  private static final Pattern CAPACITY =
      Pattern.compile("(?i)(\\d+(?:\\.\\d+)?)\\s*([mk]?)(Ah|Wh|J)");
  private static final Pattern POWER =
      Pattern.compile("(?i)(\\d*\\.?\\d+(?:e-?\\d{1,2})?)\\s*([nuµμm]?)W");

  /** The seconds of a day. */
  public static final double DAY = 86_400;

  private Batteries() {}

  static boolean isCapacity(String text) {
    Matcher parts = CAPACITY.matcher(text);
    return parts.matches() && Double.parseDouble(parts.group(1)) > 0;
  }

  /** The watts of a text such as {@code 1.5mW}, if it is one. */
  static Optional<Double> watts(String text) {
    Matcher parts = POWER.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    double unit =
        switch (parts.group(2).toLowerCase(Locale.ROOT)) {
          case "" -> 1;
          case "m" -> 1e-3;
          case "n" -> 1e-9;
          default -> 1e-6;
        };
    return Optional.of(unit * Double.parseDouble(parts.group(1)));
  }

  /** The seconds from one run to the next, if the settings give them. */
  public static Optional<Double> period(Settings settings) {
    return Keys.EVERY.in(settings).map(every -> every.toMillis() / 1e3);
  }

  /** Refuses a period without a capacity, and a capacity without a period. */
  public static void check(Settings settings, Radio radio) {
    if (period(settings).isEmpty() && Keys.CAPACITY.in(settings).isPresent()) {
      throw new InputException(
          "--battery needs --every, such as --every 10m: how often the run is repeated.");
    } else if (period(settings).isPresent() && capacity(settings, radio) == 0) {
      throw new InputException(
          "--every needs a capacity, and the profile "
              + radio.name()
              + " has none. Give one, such as --battery 2400mAh.");
    }
  }

  /** The battery's joules, or 0 if neither the settings nor the profile name one. */
  public static double capacity(Settings settings, Radio radio) {
    Matcher parts = CAPACITY.matcher(Keys.CAPACITY.in(settings).orElse(""));
    if (!parts.matches()) {
      return radio.batteryMilliampHours() * 3.6 * radio.volts();
    }
    double amount =
        Double.parseDouble(parts.group(1))
            * (parts.group(2).isEmpty() ? 1 : parts.group(2).equalsIgnoreCase("m") ? 1e-3 : 1e3);
    return amount
        * (parts.group(3).equalsIgnoreCase("J")
            ? 1
            : parts.group(3).equalsIgnoreCase("Wh") ? 3600 : 3600 * radio.volts());
  }

  static Optional<Battery> of(Result result) {
    Energy energy = result.energy();
    double joules = capacity(result.settings(), energy.radio());
    IntToDoubleFunction spent = result.joules();
    return period(result.settings())
        .map(
            every -> {
              double[] days =
                  IntStream.range(
                          0, energy.seconds() <= every ? result.input().graph().vertices() : 0)
                      .mapToDouble(
                          vertex ->
                              joules
                                  / (spent.applyAsDouble(vertex) + energy.sleepUntil(every))
                                  * every
                                  / DAY)
                      .filter(Double::isFinite)
                      .toArray();
              return new Battery(
                  every, joules, DoubleStream.of(days).min(), DoubleStream.of(days).average());
            });
  }
}
