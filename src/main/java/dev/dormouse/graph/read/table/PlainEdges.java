package dev.dormouse.graph.read.table;

/** What a list of edges usually looks like. Other kinds of table are told apart from that. */
final class PlainEdges {
  /** The cells in a row of two ends. */
  static final int PLAIN_EDGE = 2;

  /** The cells in a row of two ends and a weight. */
  static final int WEIGHTED_EDGE = 3;

  /** The cells in a row of two ends, a weight and a time. Wider rows are rare. */
  static final int TIMED_EDGE = 4;

  /** With fewer vertices than this, a table may follow any pattern by chance. */
  static final int FEWEST_VERTICES = 4;

  /** Fewer rows than this show no pattern among the rows. */
  static final int FEWEST_ROWS = 3;

  /**
   * Edges that join a vertex to itself are rare. Columns that agree in a larger share of the rows
   * than this are no ends.
   */
  static final double MOST_LOOPS = 0.1;

  private PlainEdges() {}
}
