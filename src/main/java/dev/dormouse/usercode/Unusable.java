package dev.dormouse.usercode;

import dev.dormouse.graph.InputException;

/**
 * The cause of an {@link InputException} that one user's code is to blame for, and not the settings
 * or the graph. Internal.
 */
public final class Unusable extends RuntimeException {
  private static final long serialVersionUID = 1L;
}
