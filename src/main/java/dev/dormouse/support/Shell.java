package dev.dormouse.support;

/** Spells the commands that Dormouse prints for a user to run. Internal. */
public final class Shell {
  private Shell() {}

  /** A word as a POSIX shell must be given it. */
  public static String quote(String word) {
    return word.matches("[\\w./:=,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
