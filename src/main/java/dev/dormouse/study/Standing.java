package dev.dormouse.study;

import dev.dormouse.experiment.Result;
import java.util.Optional;
import java.util.stream.Stream;

/** What a run may be said to be. */
public enum Standing {
  VERIFIED("verified"),
  /** No rule was broken, but nothing judged the outputs. */
  NOT_CHECKED("not checked"),
  /** The output is wrong, after injected faults. That is a finding, and no failure. */
  DAMAGED("damaged"),
  FAILED("failed");

  private final String words;

  Standing(String words) {
    this.words = words;
  }

  /** That of a run. */
  public static Standing of(Result result) {
    return result.verified()
        ? VERIFIED
        : result.valid() ? NOT_CHECKED : result.damagedByFaults() ? DAMAGED : FAILED;
  }

  /** The one of some words. */
  public static Optional<Standing> named(String words) {
    return Stream.of(values()).filter(standing -> standing.words.equals(words)).findAny();
  }

  @Override
  public String toString() {
    return words;
  }
}
