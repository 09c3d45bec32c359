package dev.dormouse.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a reader must know before trusting a run's joules or days. Internal. */
public enum RadioNote {
  BATTERY(
      "the days are no forecast: they count only the radio's energy for these runs,"
          + " and sleep at the profile's power. Sensing, data traffic and self-discharge"
          + " shorten a battery's life, and a deeper sleep mode lengthens it"),
  PERIOD("the run does not fit its period"),
  DRIFT(
      "real clocks would drift apart, since a typical crystal"
          + " stays in step for only 18 s, and a node sleeps for longer"),
  OVERRUN("the radio's rounds are too short for what is sent"),
  CROWDED(
      "more is heard in one round than fits in it: a node gets more messages"
          + " than its radio could receive in that time. A real round would have to be longer,"
          + " which changes the time and the energy, but not the output");

  /** Two clocks that are each off by 30 ppm drift past a guard of 1.1 ms in this time. */
  private static final double DRIFT_SECONDS = 1.1e-3 / 60e-6;

  private final String sentence;

  RadioNote(String sentence) {
    this.sentence = sentence;
  }

  /** Those that apply to a run. */
  public static List<RadioNote> of(Result result) {
    List<RadioNote> notes = new ArrayList<>(List.of(values()));
    notes.removeIf(note -> result.execution().violation().isPresent() || !note.appliesTo(result));
    return notes;
  }

  private boolean appliesTo(Result result) {
    Energy energy = result.energy();
    return switch (this) {
      case BATTERY ->
          Batteries.period(result.settings())
              .filter(every -> energy.seconds() <= every)
              .isPresent();
      case PERIOD ->
          Batteries.period(result.settings()).filter(every -> energy.seconds() > every).isPresent();
      case DRIFT -> energy.longestSleepSeconds() > DRIFT_SECONDS;
      case OVERRUN -> energy.overruns() > 0;
      case CROWDED -> energy.crowded() > 0;
    };
  }

  /** Whether a stored note starts as one of these does. */
  public static boolean isOne(String note) {
    return Stream.of(values()).anyMatch(known -> note.startsWith(known.sentence));
  }

  @Override
  public String toString() {
    return sentence;
  }
}
