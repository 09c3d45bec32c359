package dev.dormouse.graph.read.text;

/** A fault at a line of the file that is being read. */
public final class Malformed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final long line;

  public Malformed(long line, String cause) {
    super(cause);
    this.line = line;
  }

  public Malformed(long line, String cause, Throwable deeper) {
    super(cause, deeper);
    this.line = line;
  }

  /** A piece of the file, short and safe enough for an error. */
  public static String quote(String text) {
    return "'"
        + (text.length() > 40 ? text.substring(0, 40) + "..." : text).replace("\n", "\\n")
        + "'";
  }
}
