package dev.dormouse.study;

import dev.dormouse.experiment.Result;
import java.util.Optional;
import java.util.stream.Stream;

/** A run's verdict in one word, as the column {@code verdict} of a sweep has it. */
public enum RunStatus {
  VERIFIED("verified"),
  /** No rule was broken, but nothing judged the outputs. */
  NOT_CHECKED("not checked"),
  /** The output is wrong, after injected faults. That is a finding, and no failure. */
  DAMAGED("damaged"),
  FAILED("failed");

  private final String words;

  RunStatus(String words) {
    this.words = words;
  }

  /** A run's status. */
  public static RunStatus of(Result result) {
    return result.verified()
        ? VERIFIED
        : result.valid() ? NOT_CHECKED : result.damagedByFaults() ? DAMAGED : FAILED;
  }

  /** The status that is written as some words. */
  public static Optional<RunStatus> named(String words) {
    return Stream.of(values()).filter(status -> status.words.equals(words)).findAny();
  }

  @Override
  public String toString() {
    return words;
  }
}
