package dev.dormouse.support;

import java.util.regex.Pattern;

/** Spells the commands that Dormouse prints for a user to run. Internal. */
public enum Shell {
  /** Bash and its kin, Git Bash among them. */
  POSIX("./dormouse", "[\\w./:=,+@%-]+"),
  /**
   * Windows' cmd. PowerShell takes the same spelling, unless a word has a dollar sign or a quote.
   */
  CMD(".\\dormouse.cmd", "[\\w./\\\\:=,+-]+");

  /** That of the launcher that was used. {@code dormouse.cmd} sets the variable. */
  public static final Shell USED = "cmd".equals(System.getenv("DORMOUSE_SHELL")) ? CMD : POSIX;

  private final String launcher;
  private final Pattern plainWord;

  Shell(String launcher, String plainWord) {
    this.launcher = launcher;
    this.plainWord = Pattern.compile(plainWord);
  }

  /** The first word of a command. */
  public String launcher() {
    return launcher;
  }

  /** A word as this shell must be given it. */
  public String quote(String word) {
    if (plainWord.matcher(word).matches()) {
      return word;
    } else if (this == POSIX) {
      return "'" + word.replace("'", "'\\''") + "'";
    }
    // Windows halves the backslashes that stand before a quote.
    return '"' + word.replaceAll("(\\\\+)(?=\"|$)", "$1$1").replace("\"", "\"\"") + '"';
  }
}
