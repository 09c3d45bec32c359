package dev.dormouse.engine.cluster;

import dev.dormouse.engine.code.BitReader;
import dev.dormouse.engine.code.BitWriter;
import dev.dormouse.engine.code.Codecs;
import java.util.ArrayList;
import java.util.List;

/**
 * The messages or outputs of one letter, each in the code that gave it its size. A type is named
 * when it first occurs, and numbered after that.
 *
 * <p>A name can bring nothing to life but a type that has a codec: a number, a text, an enum or a
 * record of those.
 */
final class ValueCodec {
  private final List<Class<?>> types = new ArrayList<>();

  <T> void write(T value, BitWriter out) {
    Class<?> type = Codecs.family(value.getClass());
    int known = types.indexOf(type);
    out.count(known + 1);
    if (known < 0) {
      types.add(type);
      out.text(type.getName());
    }
    Codecs.<T>forType(type).write(value, out);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // The letter says what the type is.
  <T> T read(BitReader in, ClassLoader loader) {
    int known = in.count() - 1;
    if (known < 0) {
      known = types.size();
      types.add(find(in.text(), loader));
    }
    return Codecs.<T>forType(types.get(known)).read(in);
  }

  private static Class<?> find(String name, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException("the class " + name + " is missing", e);
    }
  }
}
