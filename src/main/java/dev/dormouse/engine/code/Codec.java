package dev.dormouse.engine.code;

import java.util.Arrays;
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

  /**
   * The value as its code gives it back, which shares nothing changeable with it. Throws {@link
   * IllegalArgumentException} if that has another code, and so would change at every hop.
   */
  default T copy(T value) {
    byte[] code = encode(value);
    T copy = read(new BitReader(code));
    if (!Arrays.equals(code, encode(copy))) {
      throw new IllegalArgumentException(
          "rebuilt from its fields, "
              + value
              + " becomes "
              + copy
              + "; a record's constructor must keep the fields of a record that it has made");
    }
    return copy;
  }

  private byte[] encode(T value) {
    BitWriter out = BitWriter.keeping();
    write(value, out);
    return out.toBytes();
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
