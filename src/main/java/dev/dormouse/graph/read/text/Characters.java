package dev.dormouse.graph.read.text;

import java.io.IOException;
import java.io.Reader;
import java.util.function.IntPredicate;

/** A text, a character at a time, for the formats that are not made of lines. */
public final class Characters {
  public static final int END = -1;

  private final Reader in;
  private final char[] buffer = new char[1 << 14];
  private int at;
  private int filled;
  private long line = 1;

  public Characters(Reader in) {
    this.in = in;
  }

  /** A character that is still to come: the next, or the one after. */
  public int peek(int ahead) throws IOException {
    while (at + ahead >= filled) {
      System.arraycopy(buffer, at, buffer, 0, filled - at);
      filled -= at;
      at = 0;
      int count = in.read(buffer, filled, buffer.length - filled);
      if (count < 0) {
        return END;
      }
      filled += count;
    }
    return buffer[at + ahead];
  }

  /** The next character, which the format needs. */
  public char take() throws IOException {
    if (peek(0) == END) {
      throw fault(
          "the file ends too soon; is it cut off, or is a quote or a bracket never closed?");
    }
    line += buffer[at] == '\n' ? 1 : 0;
    return buffer[at++];
  }

  /** The characters from here on that pass a test. */
  public String takeWhile(IntPredicate test) throws IOException {
    StringBuilder word = new StringBuilder();
    while (peek(0) != END && test.test(peek(0))) {
      append(word, take());
    }
    return word.toString();
  }

  public void append(StringBuilder word, char next) {
    if (word.append(next).length() % 65_536 == 0) {
      ReadLimits.checkLength(word.length(), line);
    }
  }

  /** Skips whitespace and comments: from # or // to the line's end, and between slash-stars. */
  public void skipBlanks() throws IOException {
    while (peek(0) != END) {
      if (Rows.isSpace((char) peek(0))) {
        take();
      } else if (peek(0) == '#' || (peek(0) == '/' && peek(1) == '/')) {
        takeWhile(next -> next != '\n');
      } else if (peek(0) == '/' && peek(1) == '*') {
        at += 2;
        while (take() != '*' || peek(0) != '/') {}
        take();
      } else {
        return;
      }
    }
  }

  /** Takes the next character after blanks, if it is this one. */
  public boolean accept(char wanted) throws IOException {
    skipBlanks();
    return peek(0) == wanted && take() == wanted;
  }

  public long line() {
    return line;
  }

  public Malformed fault(String cause) {
    return new Malformed(line, cause);
  }
}
