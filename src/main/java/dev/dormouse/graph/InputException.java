package dev.dormouse.graph;

import dev.dormouse.ending.Kind;
import org.jspecify.annotations.Nullable;

/** Bad input: a file, a generator or a setting. The message is a sentence that names the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Kind kind;

  /** An error with no deeper cause. */
  public InputException(String sentence) {
    this(sentence, null);
  }

  /** An error that explains another. */
  public InputException(String sentence, @Nullable Throwable cause) {
    this(Kind.REFUSED, sentence, cause);
  }

  /**
   * Not public API.
   *
   * @hidden
   */
  public InputException(Kind kind, String sentence, @Nullable Throwable cause) {
    super(sentence, cause);
    this.kind = kind;
  }

  /**
   * Not public API.
   *
   * @hidden
   */
  public Kind kind() {
    return kind;
  }
}
