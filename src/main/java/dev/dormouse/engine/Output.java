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
  void write(BitWriter out) {
    Codecs.forValue(value).write(value, out);
  }
}
