package dev.dormouse.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
   * Their names. An algorithm inside another class is not led on by that class, which may be a
   * whole program.
   */
  static List<String> of(Class<?> algorithm) {
    Set<String> names = new LinkedHashSet<>();
    Deque<Class<?>> open =
        new ArrayDeque<>(List.of(algorithm.isHidden() ? algorithm.getNestHost() : algorithm));
    while (!open.isEmpty()) {
      Class<?> type = open.pop();
      boolean encloses = type != algorithm && type == algorithm.getNestHost();
      if (isOwn(type, algorithm) && names.add(type.getName()) && !encloses) {
        mentionedBy(type).forEach(name -> load(name, algorithm).ifPresent(open::add));
      }
    }
    return List.copyOf(names);
  }

  /** A class as an algorithm sees it, if it is there. */
  static Optional<Class<?>> load(String name, Class<?> algorithm) {
    try {
      return Optional.of(Class.forName(name, false, algorithm.getClassLoader()));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** Whether some text stands anywhere in their code. */
  static boolean mention(Class<?> algorithm, String text) {
    return of(algorithm).stream()
        .flatMap(name -> load(name, algorithm).stream())
        .anyMatch(type -> new String(code(type), UTF_8).contains(text));
  }

  /** Empty if it cannot be read, of which {@link CodeReview} warns. */
  private static byte[] code(Class<?> type) {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return in == null ? new byte[0] : in.readAllBytes();
    } catch (IOException e) {
      return new byte[0];
    }
  }

  private static List<String> mentionedBy(Class<?> type) {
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
