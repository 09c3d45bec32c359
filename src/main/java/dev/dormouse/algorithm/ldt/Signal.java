package dev.dormouse.algorithm.ldt;

import dev.dormouse.model.Message;
import java.util.Optional;

/** A message whose round says what it means. */
enum Signal implements Message {
  YES;

  static Optional<Signal> when(boolean condition) {
    return condition ? Optional.of(YES) : Optional.empty();
  }
}
