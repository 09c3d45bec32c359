package dev.dormouse.usercode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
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
  /** The tag of a class's name in a constant pool; see section 4.4 of the JVM's specification. */
  private static final int CLASS_CONSTANT = 7;

  private static final Pattern ARRAY_MARKS = Pattern.compile("^\\[+L|;$");

  private OwnClasses() {}

  /** Whether a class is the author's, and not the JDK's, a library's or Dormouse's. */
  static boolean isOwn(Class<?> type, Class<?> algorithm) {
    boolean ours =
        type.getProtectionDomain() == OwnClasses.class.getProtectionDomain()
            && type.getName().startsWith("dev.dormouse.");
    return type.getProtectionDomain() == algorithm.getProtectionDomain() && !ours;
  }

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
      if (isOwn(type, algorithm) && found.add(type) && leadsOn.test(type)) {
        mentionedBy(type).forEach(name -> load(name, algorithm).ifPresent(open::add));
      }
    }
    return List.copyOf(found);
  }

  /** A class as an algorithm sees it, if it is there. */
  static Optional<Class<?>> load(String name, Class<?> algorithm) {
    try {
      return Optional.of(Class.forName(name, false, algorithm.getClassLoader()));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** A class's code, in which the names and texts that it uses can be searched for. */
  static String codeAsText(Class<?> type) {
    return new String(code(type), UTF_8);
  }

  /** Empty if it cannot be read, of which {@link CodeReview} warns. */
  static byte[] code(Class<?> type) {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return in == null ? new byte[0] : in.readAllBytes();
    } catch (IOException e) {
      return new byte[0];
    }
  }

  static List<String> mentionedBy(Class<?> type) {
    try {
      ClassReader reader = new ClassReader(code(type));
      char[] buffer = new char[reader.getMaxStringLength()];
      return IntStream.range(1, reader.getItemCount())
          .map(reader::getItem)
          .filter(at -> at > 0 && reader.readByte(at - 1) == CLASS_CONSTANT)
          .mapToObj(
              at ->
                  ARRAY_MARKS.matcher(reader.readUTF8(at, buffer)).replaceAll("").replace('/', '.'))
          .toList();
    } catch (IndexOutOfBoundsException | IllegalArgumentException unreadable) {
      return List.of();
    }
  }
}
