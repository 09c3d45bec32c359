package dev.dormouse.usercode;

import dev.dormouse.model.Ports;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;

/** Tells whether a user's code has anywhere to keep something from one run to the next. */
final class StaticState {
  /** With these, code can reach classes that it does not name. */
  private static final Pattern REFLECTION =
      Pattern.compile("forName|loadClass|findClass|ServiceLoader|java.lang.reflect.");

  private static final Set<Class<?>> UNCHANGING =
      Set.of(String.class, BigInteger.class, BigDecimal.class, Ports.class);

  private StaticState() {}

  /** False only if no static field that a class leads to can ever change, or hold what can. */
  static boolean isPossibleIn(Class<?> start) {
    try {
      return OwnClasses.allReachedFrom(start).stream()
          .anyMatch(
              type ->
                  OwnClasses.words(type).stream().anyMatch(REFLECTION.asPredicate())
                      || !hasOnlyConstants(type));
    } catch (LinkageError e) {
      return true; // A field is of a type that is missing, which matters only if the code uses it.
    }
  }

  /** The compiler's own fields, such as the table of a switch, are filled once and never change. */
  private static boolean hasOnlyConstants(Class<?> type) {
    return Stream.of(type.getDeclaredFields())
        .filter(
            field -> Modifier.isStatic(field.getModifiers()) || Enum.class.isAssignableFrom(type))
        .allMatch(field -> field.isSynthetic() || isConstant(field, new HashSet<>()));
  }

  private static boolean isConstant(Field field, Set<Class<?>> seen) {
    Class<?> type = field.getType();
    if (!Modifier.isFinal(field.getModifiers())) {
      return false;
    } else if (ClassUtils.isPrimitiveOrWrapper(type)
        || UNCHANGING.contains(type)
        || !seen.add(type)) {
      return true;
    }
    return (type.isRecord() || type.isEnum())
        && Stream.of(type.getDeclaredFields())
            .filter(part -> !Modifier.isStatic(part.getModifiers()))
            .allMatch(part -> isConstant(part, seen));
  }
}
