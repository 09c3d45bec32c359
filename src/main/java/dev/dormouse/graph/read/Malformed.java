package dev.dormouse.graph.read;

/** A fault at a line of the file that is being read. */
final class Malformed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final long line;

  Malformed(long line, String cause) {
    super(cause);
    this.line = line;
  }

  Malformed(long line, String cause, Throwable deeper) {
    super(cause, deeper);
    this.line = line;
  }

  /** A piece of the file, short and safe enough for an error. */
  static String quote(String text) {
    return "'"
        + (text.length() > 40 ? text.substring(0, 40) + "..." : text).replace("\n", "\\n")
        + "'";
  }
}
