package dev.dormouse.graph.read.text;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/**
 * Lines of words between whitespace. A word may be in double quotes, in which a doubled quote
 * stands for one, or in round brackets, as Python prints a tuple. Nothing is allocated for a
 * number.
 */
public final class Words implements Rows {
  private final Reader in;
  private final IntArrayList bounds = new IntArrayList();
  private char[] text = new char[1 << 16];
  private int next;
  private int filled;
  private boolean ended;
  private long line;

  public Words(Reader in) {
    this.in = in;
  }

  @Override
  public boolean next() throws IOException {
    int end = next;
    while (true) {
      while (end < filled && text[end] != '\n') {
        end++;
      }
      if (end < filled || ended) {
        break;
      }
      end -= next;
      fill();
    }
    bounds.clear();
    if (next >= filled) {
      return false;
    }
    split(next, end);
    next = end + 1;
    line++;
    return true;
  }

  /** Moves to the next line that has a word and does not start with one of some characters. */
  public boolean nextOutside(String commentMarkers) throws IOException {
    while (next()) {
      if (size() > 0 && commentMarkers.indexOf(marker()) < 0) {
        return true;
      }
    }
    return false;
  }

  private void fill() throws IOException {
    filled -= next;
    System.arraycopy(text, next, text, 0, filled);
    next = 0;
    if (filled == text.length) {
      ReadLimits.checkLength(filled + 1L, line + 1);
      text = Arrays.copyOf(text, 2 * filled);
    }
    int count = in.read(text, filled, text.length - filled);
    ended = count < 0;
    filled += Math.max(0, count);
  }

  private void split(int from, int end) {
    for (int at = from; at < end; at++) {
      if (!Rows.isSpace(text[at])) {
        bounds.add(at);
        at =
            text[at] == '"'
                ? closingQuote(at, end)
                : text[at] == '(' ? closingBracket(at, end) : at;
        while (at < end && !Rows.isSpace(text[at])) {
          at++;
        }
        bounds.add(at);
      }
    }
  }

  /** A bracket that is never closed, or has no comma inside, is a character like any other. */
  private int closingBracket(int open, int end) {
    boolean comma = false;
    for (int at = open, depth = 0; at < Math.min(end, open + 1000); at++) {
      comma |= text[at] == ',';
      depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
      if (depth == 0) {
        return comma ? at : open;
      }
    }
    return open;
  }

  /** A quote that is never closed takes the rest of the line. */
  private int closingQuote(int open, int end) {
    int at = open + 1;
    while (at < end && (text[at] != '"' || (at + 1 < end && text[at + 1] == '"'))) {
      at += text[at] == '"' ? 2 : 1;
    }
    return at;
  }

  @Override
  public int size() {
    return bounds.size() / 2;
  }

  /** A word as it stands, with its quotes. */
  public String raw(int index) {
    int from = bounds.getInt(2 * index);
    return new String(text, from, bounds.getInt(2 * index + 1) - from);
  }

  @Override
  public String cell(int index) {
    String word = raw(index);
    boolean quoted = word.length() > 1 && word.startsWith("\"") && word.endsWith("\"");
    return quoted ? word.substring(1, word.length() - 1).replace("\"\"", "\"") : word;
  }

  @Override
  public long natural(int index) {
    return Rows.natural(text, bounds.getInt(2 * index), bounds.getInt(2 * index + 1));
  }

  @Override
  public char marker() {
    return bounds.isEmpty() ? ' ' : text[bounds.getInt(0)];
  }

  /** The line from one of its words on. */
  public String rest(int index) {
    int from = bounds.getInt(2 * index);
    return new String(text, from, bounds.topInt() - from);
  }

  @Override
  public long line() {
    return Math.max(1, line);
  }
}
