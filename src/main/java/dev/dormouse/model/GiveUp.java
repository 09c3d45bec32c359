package dev.dormouse.model;

import static java.util.Objects.requireNonNull;

/**
 * Thrown by a procedure that cannot go on, as when a message that it needs was lost. Its node stops
 * with no output, the other nodes go on, and the run fails with the reason. If injected faults
 * struck the run, that counts as their damage. Any other exception is a bug, with faults or
 * without.
 */
public final class GiveUp extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The reason finishes the sentence "Vertex 7 gave up: …". */
  public GiveUp(String reason) {
    super(requireNonNull(reason), null, false, false);
  }
}
