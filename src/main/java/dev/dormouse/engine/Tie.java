package dev.dormouse.engine;

/** One draw of two vertices, and what becomes of it. All their other draws are as usual. */
public interface Tie {
  /** No vertex is touched. */
  Tie NONE = new Forced(0, -1, -1, Draw.Kind.WHOLE, 0);

  /** As the first vertex, this stands for all. */
  int EVERY_VERTEX = -2;

  /** Which of their draws it is, from 1. */
  int number();

  /** One vertex. */
  int first();

  /** The other. */
  int second();

  /** The value that one of them gets, for the draw that it would have made. */
  long outcome(int vertex, Draw usual);

  /** Both vertices get some value, if their draw could have given it. */
  record Forced(int number, int first, int second, Draw.Kind kind, long value) implements Tie {
    @Override
    public long outcome(int vertex, Draw usual) {
      return usual.admits(kind, value) ? value : usual.value();
    }
  }
}
