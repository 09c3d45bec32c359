package dev.dormouse.engine;

import dev.dormouse.engine.code.BitWriter;
import dev.dormouse.engine.code.Codecs;

/**
 * A node's output, of a type that has an encoding.
 *
 * @param value the output
 * @param <T> its type
 */
public record Output<T>(T value) {
  private static final Output<Boolean> YES = new Output<>(true);
  private static final Output<Boolean> NO = new Output<>(false);

  /** Millions of vertices share the two outputs of an MIS. */
  public static <T> Output<?> of(T value) {
    return value instanceof Boolean member ? (member ? YES : NO) : new Output<>(value);
  }

  void write(BitWriter out) {
    Codecs.forValue(value).write(value, out);
  }
}
