package dev.dormouse.engine.code;

import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Writes and reads the values of one type. The code is derived from the type, so no algorithm has a
 * say in its size.
 *
 * @param <T> the type
 */
public interface Codec<T> {
  /** Writes a value. */
  void write(T value, BitWriter out);

  /** Reads a value. */
  T read(BitReader in);

  /** An equal value that shares nothing changeable with this one. */
  default T copy(T value) {
    BitWriter out = BitWriter.keeping();
    write(value, out);
    return read(new BitReader(out.toBytes()));
  }

  /** A codec from its two halves. */
  static <T> Codec<T> of(BiConsumer<T, BitWriter> writer, Function<BitReader, T> reader) {
    return new Codec<>() {
      @Override
      public void write(T value, BitWriter out) {
        writer.accept(value, out);
      }

      @Override
      public T read(BitReader in) {
        return reader.apply(in);
      }
    };
  }
}
