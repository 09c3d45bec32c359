package dev.dormouse.graph.read.text;

import dev.dormouse.graph.InputException;

/** A fault at a line of the file that is being read. */
public final class Malformed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long line;

  public Malformed(long line, String cause) {
    super(cause);
    this.line = line;
  }

  public Malformed(long line, String cause, Throwable deeper) {
    super(cause, deeper);
    this.line = line;
  }

  /** The same fault, at the file's own number for its line. */
  public Malformed within(LineRange lines) {
    return new Malformed(lines.inFile(line), String.valueOf(getMessage()), this);
  }

  /** The error that a user sees. */
  public InputException in(String file) {
    String cause = String.valueOf(getMessage());
    return new InputException(
        file + ", line " + line + ": " + cause + (cause.matches("(?s).*([.?]|\n.*)") ? "" : "."),
        this);
  }

  /** A piece of the file, short and safe enough for an error. */
  public static String quote(String text) {
    return "'" + shortened(text, 40).replace("\n", "\\n") + "'";
  }

  /** A text's first characters, and three dots if it has more. */
  public static String shortened(String text, int width) {
    return text.length() > width ? text.substring(0, width) + "..." : text;
  }
}
