package dev.dormouse.usercode;

import dev.dormouse.engine.UserFault;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassReader;

/**
 * Finds the classes that make up a user's algorithm: those that its code leads to, and that come
 * from the same place.
 */
final class OwnClasses {
  // Tags in a constant pool; see section 4.4 of the JVM's specification.
  private static final int CLASS = 7;
  private static final int TEXT = 8;
  private static final int MEMBER = 12;

  private static final Pattern ARRAY_MARKS = Pattern.compile("^\\[+L|;$");

  private OwnClasses() {}

  /**
   * The algorithm's classes. If it is a nested class, we do not follow the classes that its outer
   * class uses, since that may be a whole program.
   */
  static List<Class<?>> of(Class<?> algorithm) {
    return follow(algorithm, type -> type == algorithm || type != algorithm.getNestHost());
  }

  /** The same with those that an outer class uses. */
  static List<Class<?>> allReachedFrom(Class<?> algorithm) {
    return follow(algorithm, type -> true);
  }

  private static List<Class<?>> follow(Class<?> algorithm, Predicate<Class<?>> leadsOn) {
    Set<Class<?>> found = new LinkedHashSet<>();
    Deque<Class<?>> open =
        new ArrayDeque<>(List.of(algorithm.isHidden() ? algorithm.getNestHost() : algorithm));
    while (!open.isEmpty()) {
      Class<?> type = open.pop();
      if (UserFault.isOwn(type, algorithm) && found.add(type) && leadsOn.test(type)) {
        constants(type, Set.of(CLASS))
            .forEach(name -> UserFault.load(name, algorithm).ifPresent(open::add));
      }
    }
    return List.copyOf(found);
  }

  static byte[] code(Class<?> type) {
    return code(type.getName(), type.getClassLoader());
  }

  /** Empty if it cannot be read, of which {@link CodeReview} warns. */
  static byte[] code(String name, ClassLoader loader) {
    try (InputStream in = loader.getResourceAsStream(name.replace('.', '/') + ".class")) {
      return in == null ? new byte[0] : in.readAllBytes();
    } catch (IOException e) {
      return new byte[0];
    }
  }

  /** The texts in a class's code, and the names of the classes, methods and fields that it uses. */
  static List<String> words(Class<?> type) {
    return constants(type, Set.of(CLASS, TEXT, MEMBER));
  }

  private static List<String> constants(Class<?> type, Set<Integer> tags) {
    try {
      ClassReader reader = new ClassReader(code(type));
      char[] buffer = new char[reader.getMaxStringLength()];
      return IntStream.range(1, reader.getItemCount())
          .map(reader::getItem)
          .filter(at -> at > 0 && tags.contains(reader.readByte(at - 1)))
          .mapToObj(
              at ->
                  reader.readByte(at - 1) == CLASS
                      ? ARRAY_MARKS
                          .matcher(reader.readUTF8(at, buffer))
                          .replaceAll("")
                          .replace('/', '.')
                      : reader.readUTF8(at, buffer))
          .toList();
    } catch (IndexOutOfBoundsException | IllegalArgumentException unreadable) {
      return List.of();
    }
  }
}
