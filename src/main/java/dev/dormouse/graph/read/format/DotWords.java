package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.text.Characters;
import dev.dormouse.graph.read.text.Malformed;
import java.io.IOException;

/** DOT's four kinds of ID, and its edge operators. */
final class DotWords {
  /** An ID. Only a bare one can be a keyword. */
  record Word(String text, boolean bare) {
    boolean is(String keyword) {
      return bare && text.equalsIgnoreCase(keyword);
    }
  }

  private final Characters in;

  DotWords(Characters in) {
    this.in = in;
  }

  boolean acceptEdge() throws IOException {
    in.skipBlanks();
    boolean found = in.peek(0) == '-' && (in.peek(1) == '-' || in.peek(1) == '>');
    if (found) {
      in.take();
      in.take();
    }
    return found;
  }

  Word next() throws IOException {
    StringBuilder text = new StringBuilder();
    if (in.accept('"')) {
      do {
        quoted(text);
      } while (in.accept('+') && in.accept('"'));
      return new Word(text.toString(), false);
    } else if (in.accept('<')) {
      markup(text);
      return new Word(text.toString(), false);
    }
    String sign = in.accept('-') ? "-" : "";
    String word = sign + in.takeWhile(DotWords::isBare);
    if (word.equals(sign)) {
      throw in.fault("a name must stand where this " + in.take() + " is");
    } else if (!word.matches("-?(\\d+\\.?\\d*|\\.\\d+)|[^\\d.-][^.]*")) {
      throw in.fault(Malformed.quote(word) + " is neither a number nor a name; put it in quotes");
    }
    return new Word(word, true);
  }

  private static boolean isBare(int next) {
    return next > 127
        ? next != '\u00a0'
        : next == '_' || next == '.' || Character.isLetterOrDigit(next);
  }

  /** A backslash escapes only a quote or a line break. Any other pair stays as it is. */
  private void quoted(StringBuilder text) throws IOException {
    for (char next = in.take(); next != '"'; next = in.take()) {
      char escaped = next == '\\' ? in.take() : 0;
      if (escaped != '"' && escaped != '\n') {
        in.append(text, next);
      }
      if (escaped != 0 && escaped != '\n') {
        in.append(text, escaped);
      }
    }
  }

  private void markup(StringBuilder text) throws IOException {
    int open = 1;
    for (char next = in.take(); next != '>' || open > 1; next = in.take()) {
      open += next == '<' ? 1 : next == '>' ? -1 : 0;
      in.append(text, next);
    }
  }
}
