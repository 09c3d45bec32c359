package dev.dormouse.ending;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which a run can end. Files hold these names, so none may change. Internal. */
public enum Kind {
  VERIFIED(Party.NOBODY),
  /** No rule was broken, but nothing judged the outputs. */
  NOT_CHECKED(Party.NOBODY),
  /** The output is wrong, after injected faults. */
  DAMAGED(Party.NOBODY),
  NOT_MADE(Party.NOBODY),
  WRONG_OUTPUT(Party.ALGORITHM),
  BROKE_A_RULE(Party.ALGORITHM),
  THREW(Party.ALGORITHM),
  GAVE_UP(Party.ALGORITHM),
  CALLED_EXIT(Party.ALGORITHM),
  ENDLESS(Party.ALGORITHM),
  /** It met a limit on rounds. */
  STOPPED(Party.ALGORITHM),
  /** It was right, and broke a claim. */
  OVER_BUDGET(Party.ALGORITHM),
  NOT_REPEATABLE(Party.ALGORITHM),
  FAILED_STRICT(Party.ALGORITHM),
  /** The checker gave no judgement, most often because of a bad output. */
  CHECKER_FAILED(Party.ALGORITHM),
  /** The code cannot be run at all, as when it does not compile. */
  UNUSABLE(Party.ALGORITHM),
  /** It used a bundled algorithm that it may not use. */
  NOT_ALLOWED(Party.ALGORITHM),
  /** A submission used up its allowance. */
  OUT_OF_TIME(Party.ALGORITHM),
  OUT_OF_MEMORY(Party.ALGORITHM),
  /** An earlier release stored the failure, and not its kind. */
  FAILED(Party.ALGORITHM),
  REFUSED(Party.USER),
  /** It was not begun, as it would not fit the heap. */
  TOO_LARGE(Party.MACHINE),
  MACHINE_FAILED(Party.MACHINE);

  /** Whose doing an ending is, from the least to the most pressing. */
  public enum Party {
    NOBODY,
    USER,
    ALGORITHM,
    MACHINE
  }

  private final Party party;

  Kind(Party party) {
    this.party = party;
  }

  /** Whose doing it is. */
  public Party party() {
    return party;
  }

  /** Whether it counts against the algorithm. */
  public boolean isFault() {
    return party == Party.ALGORITHM;
  }

  /** Whether the run says anything of the algorithm. Any other run is in no statistic. */
  public boolean counts() {
    return isFault() || (party == Party.NOBODY && this != NOT_MADE);
  }

  /** The one that is written as some words. */
  public static Optional<Kind> named(String words) {
    return Stream.of(values()).filter(kind -> kind.toString().equals(words)).findAny();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
