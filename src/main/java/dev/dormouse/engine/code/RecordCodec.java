package dev.dormouse.engine.code;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Encodes a record as its fields, in order. */
final class RecordCodec<T> implements Codec<T> {
  private final Constructor<T> constructor;
  private final Field[] fields;

  // Found on first use, since a record may contain its own type.
  private volatile @Nullable List<Codec<Object>> codecs;

  RecordCodec(Class<T> type) {
    RecordComponent[] components = type.getRecordComponents();
    fields = new Field[components.length];
    try {
      for (int i = 0; i < fields.length; i++) {
        fields[i] = type.getDeclaredField(components[i].getName());
        fields[i].setAccessible(true);
      }
      constructor =
          type.getDeclaredConstructor(
              Stream.of(fields).map(Field::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("the record " + type.getName() + " cannot be read", e);
    }
  }

  private List<Codec<Object>> codecs() {
    List<Codec<Object>> found = codecs;
    if (found == null) {
      found = Stream.of(fields).map(field -> Codecs.forType(field.getGenericType())).toList();
      codecs = found;
    }
    return found;
  }

  @Override
  public void write(T value, BitWriter out) {
    List<Codec<Object>> parts = codecs();
    try {
      for (int i = 0; i < fields.length; i++) {
        Object field = fields[i].get(value);
        if (field == null) {
          throw new IllegalArgumentException("the field " + fields[i].getName() + " is null");
        }
        parts.get(i).write(field, out);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException("a record cannot be read", e);
    }
  }

  @Override
  public T read(BitReader in) {
    List<Codec<Object>> parts = codecs();
    Object[] values = new Object[fields.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = parts.get(i).read(in);
    }
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          constructor.getName() + " cannot be rebuilt from its fields", e);
    }
  }
}
