package dev.dormouse.engine;

import dev.dormouse.ending.Kind;
import org.jspecify.annotations.Nullable;

/** The machine or the cluster failed, or a user's code did so in a way that left no result. */
public final class EngineException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Kind kind;

  /** A failure of the machine, in a sentence. */
  public EngineException(String sentence, @Nullable Throwable cause) {
    this(Kind.MACHINE_FAILED, sentence, cause);
  }

  /**
   * Not public API.
   *
   * @hidden
   */
  public EngineException(Kind kind, String sentence, @Nullable Throwable cause) {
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
