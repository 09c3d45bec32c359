package dev.dormouse.study;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.run.ReplayCommand;

/**
 * One run of a study. Internal.
 *
 * @param number its place in the plan, from 1
 * @param studyCase the case that it is a run of
 */
public record Task(int number, Case studyCase, long seed) {
  /** All that fixes the run, beside its graph. */
  public Settings settings() {
    return Keys.SEED.set(studyCase.settings(), Long.toString(seed));
  }

  /** Its graph. */
  public String graph() {
    return Case.graphUnder(studyCase.graph(), seed);
  }

  /** The command that repeats it. */
  public String command() {
    return ReplayCommand.command(graph(), settings());
  }
}
