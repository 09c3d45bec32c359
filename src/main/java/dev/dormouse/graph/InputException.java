package dev.dormouse.graph;

import org.jspecify.annotations.Nullable;

/** Bad input: a file, a generator or a setting. The message is a sentence that names the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** An error with no deeper cause. */
  public InputException(String sentence) {
    super(sentence);
  }

  /** An error that explains another. */
  public InputException(String sentence, @Nullable Throwable cause) {
    super(sentence, cause);
  }
}
