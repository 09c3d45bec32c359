package dev.dormouse.engine;

/**
 * What a node has said about itself beside its output. No digest covers it.
 *
 * @param gaveUpBecause its reason, or an empty text if it did not give up
 */
public record Remarks(String gaveUpBecause) {
  /** Those of nearly every node. */
  public static final Remarks NONE = new Remarks("");
}
