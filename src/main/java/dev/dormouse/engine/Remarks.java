package dev.dormouse.engine;

import java.util.List;

/**
 * What a node has said about itself beside its output. No digest covers it.
 *
 * @param marks the names that it has marked itself with
 * @param gaveUpBecause its reason, or an empty text if it did not give up
 */
public record Remarks(List<String> marks, String gaveUpBecause) {
  /** Those of nearly every node. */
  public static final Remarks NONE = new Remarks(List.of(), "");
}
