package dev.dormouse.experiment;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The setting {@code random.tie=K,A,B}. Internal.
 *
 * @param draw K, from 1
 * @param source the id of the vertex A, whose draw is copied
 * @param copier the id of B
 */
public record TieRequest(int draw, String source, String copier) {
  private static final Pattern TEXT =
      Pattern.compile("([1-9]\\d{0,8})\\s*,\\s*([^,]*[^,\\s])\\s*,\\s*([^,]+)");

  static Optional<TieRequest> parse(String text) {
    return Optional.of(TEXT.matcher(text))
        .filter(Matcher::matches)
        .map(
            parts ->
                new TieRequest(Integer.parseInt(parts.group(1)), parts.group(2), parts.group(3)))
        .filter(tie -> !tie.source().equals(tie.copier()));
  }

  @Override
  public String toString() {
    return draw + "," + source + "," + copier;
  }
}
