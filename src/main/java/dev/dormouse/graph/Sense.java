package dev.dormouse.graph;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Which way the values of a graph's links are good. Internal. */
public enum Sense {
  /** Nothing says. A lower value then counts as better. */
  UNKNOWN,
  LOWER,
  HIGHER,
  /** They are the chances that a message arrives. */
  DELIVERY;

  private static final Pattern HIGHER_WORD =
      Pattern.compile(
          "rssi?|snr|sinr|lqi|n?lq|tq|pdr|prr|gain|signal|strength|throughput|bandwidth|delivery|.*quality|.*rssi");
  private static final Pattern LOWER_WORD =
      Pattern.compile(
          "etx|ett|rtt|delay|latency|dist|distance|length|attenuation|.*costs?|.*loss(es)?");

  /** Splits a name such as {@code source_tq}, {@code avgRSSI} or {@code SNR (dB)} into words. */
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^a-zA-Z]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

  /** What the name of the values says. One that fits both senses says nothing. */
  public static Sense ofName(String name) {
    List<String> words =
        BETWEEN_WORDS.splitAsStream(name).map(word -> word.toLowerCase(Locale.ROOT)).toList();
    boolean higher = words.stream().anyMatch(HIGHER_WORD.asMatchPredicate());
    boolean lower = words.stream().anyMatch(LOWER_WORD.asMatchPredicate());
    return higher == lower ? UNKNOWN : higher ? HIGHER : LOWER;
  }

  /** Whether a greater weight is a better link. */
  public boolean higherIsBetter() {
    return this == HIGHER || this == DELIVERY;
  }

  /** The weight of a link with a value for each direction, where NaN stands for none. */
  double weight(double there, double back) {
    if (Double.isNaN(there) || Double.isNaN(back)) {
      return this == DELIVERY ? 0 : Double.isNaN(there) ? back : there;
    }
    return this == LOWER ? Math.max(there, back) : Math.min(there, back);
  }
}
