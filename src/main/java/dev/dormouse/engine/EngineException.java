package dev.dormouse.engine;

import org.jspecify.annotations.Nullable;

/** The machine or the cluster failed, not the algorithm or the input. */
public final class EngineException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A failure, in a sentence. */
  public EngineException(String sentence, @Nullable Throwable cause) {
    super(sentence, cause);
  }
}
