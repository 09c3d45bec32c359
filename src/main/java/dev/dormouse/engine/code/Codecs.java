package dev.dormouse.engine.code;

import static java.util.Objects.requireNonNull;

import dev.dormouse.model.Message;
import dev.dormouse.model.Network;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Derives a type's codec. {@link Message} says which types have one. */
public final class Codecs {
  private static final Map<Class<?>, Codec<?>> BASIC =
      Map.of(
          Boolean.class,
              Codec.<Boolean>of((b, out) -> out.bits(b ? 1 : 0, 1), in -> in.bits(1) == 1),
          Integer.class, Codec.<Integer>of((i, out) -> out.number(i), in -> (int) in.number()),
          Long.class, Codec.<Long>of((l, out) -> out.number(l), BitReader::number),
          Double.class,
              Codec.<Double>of(
                  (d, out) -> out.bits(Double.doubleToLongBits(d), Long.SIZE),
                  in -> Double.longBitsToDouble(in.bits(Long.SIZE))),
          BigInteger.class, Codec.<BigInteger>of((b, out) -> out.number(b), BitReader::bigNumber),
          String.class, Codec.<String>of((s, out) -> out.text(s), BitReader::text));

  private static final ClassValue<Codec<?>> CODECS =
      new ClassValue<>() {
        @Override
        protected Codec<?> computeValue(Class<?> type) {
          return derive(MethodType.methodType(type).wrap().returnType());
        }
      };

  private static final ClassValue<Class<?>> FAMILIES =
      new ClassValue<>() {
        @Override
        protected Class<?> computeValue(Class<?> type) {
          Class<?> above = type.getSuperclass();
          if (above != null && above.isEnum()) {
            return get(above);
          }
          return Stream.of(type.getInterfaces())
              .filter(family -> family.isSealed() && Message.class.isAssignableFrom(family))
              .findFirst()
              .<Class<?>>map(this::get)
              .orElse(type);
        }
      };

  private Codecs() {}

  /** The type under which a class is sent: its outermost sealed message interface, or itself. */
  public static Class<?> family(Class<?> type) {
    return FAMILIES.get(type);
  }

  /** The codec for a value and the others of its family. */
  public static <T> Codec<T> forValue(T value) {
    return forType(family(value.getClass()));
  }

  /**
   * What a value's code shows.
   *
   * @param bits its length, and at least 1
   * @param changeable whether the value holds a list, which its owner could still change
   */
  public record Size(long bits, boolean changeable) {}

  /** The one measure of a message's size, for the counters and for traces. */
  public static <T> Size measure(T value) {
    if (value instanceof Foreign foreign) {
      return new Size(foreign.bits(), false);
    }
    BitWriter code = BitWriter.counting();
    forValue(value).write(value, code);
    return new Size(Math.max(1, code.length()), code.holdsList());
  }

  /** The codec of a type. Throws {@link IllegalArgumentException} if it has none. */
  @SuppressWarnings("unchecked") // Callers pass the type of T.
  public static <T> Codec<T> forType(Type type) {
    if (type instanceof Class<?> plain) {
      return (Codec<T>) CODECS.get(plain);
    }
    if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
      return (Codec<T>) listOf(forType(list.getActualTypeArguments()[0]));
    }
    throw unsupported(type);
  }

  private static Codec<?> derive(Class<?> type) {
    Codec<?> basic = BASIC.get(type);
    if (basic != null) {
      return basic;
    } else if (type.isEnum()) {
      return oneOf(type.asSubclass(Enum.class).getEnumConstants());
    } else if (type.isRecord()) {
      return new RecordCodec<>(type);
    } else if (type.isInterface() && type.isSealed()) {
      return sealed(type);
    }
    throw unsupported(type);
  }

  private static IllegalArgumentException unsupported(Type type) {
    return new IllegalArgumentException(
        type.getTypeName()
            + " has no encoding; use boolean, int, long, double, BigInteger, String, an enum, or a"
            + " record of these and of Lists of them");
  }

  @SuppressWarnings("EnumOrdinal") // A code lasts for one run of one build.
  private static Codec<Enum<?>> oneOf(Enum<?>[] constants) {
    int width = Network.ceilLog2(constants.length);
    return Codec.of(
        (e, out) -> out.bits(e.ordinal(), width), in -> constants[(int) in.bits(width)]);
  }

  private static <T> Codec<T> sealed(Class<T> family) {
    List<Class<?>> members =
        Stream.of(family.getPermittedSubclasses())
            .sorted(Comparator.comparing(Class::getName))
            .toList();
    int width = Network.ceilLog2(members.size());
    return Codec.of(
        (value, out) -> {
          int tag = 0;
          while (!members.get(tag).isInstance(value)) {
            tag++;
          }
          out.bits(tag, width);
          Codecs.<T>forType(members.get(tag)).write(value, out);
        },
        in -> Codecs.<T>forType(members.get((int) in.bits(width))).read(in));
  }

  private static <E> Codec<List<E>> listOf(Codec<E> element) {
    return Codec.of(
        (list, out) -> {
          out.noteList();
          out.count(list.size());
          list.forEach(value -> element.write(requireNonNull(value, "a list holds null"), out));
        },
        in -> IntStream.range(0, in.count()).mapToObj(i -> element.read(in)).toList());
  }
}
