package dev.dormouse.ending;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Why a run gave no valid result. Internal.
 *
 * @param vertices those at which it went wrong, if that is known
 */
public record Failure(Kind kind, String sentence, List<Integer> vertices) implements Ending {
  /** One at some vertices. */
  public static Failure of(Kind kind, String sentence, int... vertices) {
    return new Failure(kind, sentence, IntStream.of(vertices).boxed().toList());
  }

  /** The same as another kind. */
  public Failure as(Kind other) {
    return new Failure(other, sentence, vertices);
  }

  /** The same in other words. */
  public Failure saying(String other) {
    return new Failure(kind, other, vertices);
  }
}
