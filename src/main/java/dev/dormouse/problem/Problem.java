package dev.dormouse.problem;

import dev.dormouse.check.CheckReport;

/** What an algorithm computes: which outputs are right, and what they show. Internal. */
public interface Problem {
  /** Its name for users. */
  String label();

  /** Whether a node's output may be of this type. */
  boolean takes(Class<?> outputType);

  /**
   * Checks the outputs of the vertices that have one. The report also gets the outputs' facts,
   * their damage, and the vertices and edges that they choose, which is all that the output formats
   * know of a problem.
   */
  CheckReport check(FinishedRun run);
}
