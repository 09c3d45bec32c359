package dev.dormouse.study;

import dev.dormouse.experiment.Result;

/** What a run may be said to be. */
public enum Standing {
  VERIFIED("verified"),
  /** No rule was broken, but nothing judged the outputs. */
  NOT_CHECKED("not checked"),
  FAILED("failed");

  private final String words;

  Standing(String words) {
    this.words = words;
  }

  /** That of a run. */
  public static Standing of(Result result) {
    return result.verified() ? VERIFIED : result.valid() ? NOT_CHECKED : FAILED;
  }

  @Override
  public String toString() {
    return words;
  }
}
