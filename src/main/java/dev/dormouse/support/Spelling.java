package dev.dormouse.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests the name that a user probably meant. Internal. */
public final class Spelling {
  private Spelling() {}

  /** A sentence to follow an error: the nearest known name, or all of them if none is near. */
  public static String hint(String typed, Collection<String> known) {
    String lower = typed.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance =
        name ->
            name.endsWith("." + lower)
                ? 1
                : LevenshteinDistance.getDefaultInstance().apply(lower, name);
    return known.stream()
        .sorted()
        .min(Comparator.comparingInt(distance))
        .filter(name -> distance.applyAsInt(name) <= Math.max(2, typed.length() / 3))
        .map(name -> "Did you mean " + name + "?")
        .orElseGet(() -> "Choose from " + String.join(", ", known) + ".");
  }
}
