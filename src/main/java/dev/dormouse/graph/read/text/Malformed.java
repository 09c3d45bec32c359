package dev.dormouse.graph.read.text;

import dev.dormouse.graph.InputException;
import java.io.IOException;
import java.util.List;
import org.apache.commons.io.function.IOSupplier;

/** A fault at a line of the file that is being read. */
public final class Malformed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long line;
  private transient IOSupplier<List<Flags>> proposals = List::of;

  private boolean ofLayout;

  public Malformed(long line, String cause) {
    super(cause);
    this.line = line;
  }

  public Malformed(long line, String cause, Throwable deeper) {
    super(cause, deeper);
    this.line = line;
  }

  /**
   * Adds flags that may settle this fault, the likeliest first. They are advised only if they work.
   */
  public Malformed proposing(IOSupplier<List<Flags>> likeliest) {
    proposals = likeliest;
    return this;
  }

  /** The same for one set of flags. */
  public Malformed proposing(Flags flags) {
    return proposing(() -> List.of(flags));
  }

  public List<Flags> proposals() throws IOException {
    return proposals.get();
  }

  /** Says that the text may be sound, and that only its layout was not understood. */
  public Malformed ofLayout() {
    ofLayout = true;
    return this;
  }

  public boolean isOfLayout() {
    return ofLayout;
  }

  /** The error that a user sees. */
  public InputException in(String file) {
    return in(file, LineRange.ALL);
  }

  /** The same, where only some lines of the file were read. */
  public InputException in(String file, LineRange lines) {
    String cause = String.valueOf(getMessage());
    String end = cause.matches("(?s).*([.?]|\n.*)") ? "" : ".";
    return new InputException(file + ", line " + lines.inFile(line) + ": " + cause + end, this);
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
