package dev.dormouse.engine;

import dev.dormouse.ending.Kind;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Describes what a user's code has thrown, and finds the user's own line in a stack. Internal. */
public final class UserFault {
  /** The name of the class loader in the stack frames of a user's files. */
  public static final String LOADER = "user";

  private UserFault() {}

  /** Which ending it is. */
  public static Kind kindOf(Throwable thrown) {
    if (thrown instanceof Remote.Fault fault) {
      return fault.kind;
    }
    return thrown instanceof ExitCall ? Kind.CALLED_EXIT : Kind.THREW;
  }

  /** The calls that led to it. */
  public static String trace(Throwable thrown) {
    return thrown instanceof Remote.Fault fault
        ? fault.trace
        : ExceptionUtils.getStackTrace(thrown);
  }

  /** What some code did, such as "threw X at Mine.java:3" or "called System.exit(0)". */
  public static String describe(Throwable thrown, Class<?> code) {
    if (thrown instanceof Remote.Fault) {
      return String.valueOf(thrown.getMessage());
    }
    String line = lineIn(thrown.getStackTrace(), code);
    return thrown instanceof ExitCall
        ? "called " + thrown.getMessage() + line + ", which would end the JVM"
        : "threw " + thrown + line;
  }

  /** The error for something outside the nodes that threw, such as "Constructing Mine". */
  public static EngineException error(String subject, Throwable thrown, Class<?> code) {
    if (thrown instanceof OutOfMemoryError full) {
      throw full;
    }
    return new EngineException(
        kindOf(thrown), subject + " " + describe(thrown, code) + ".", thrown);
  }

  /**
   * A text such as {@code " at Mine.java:12"} for the innermost line of a user's file, or an empty
   * one.
   */
  public static String lineIn(StackTraceElement[] stack) {
    return lineIn(stack, UserFault.class);
  }

  /** The same, where the classes that lie beside some class are the user's too. */
  static String lineIn(StackTraceElement[] stack, Class<?> code) {
    return Stream.of(stack)
        .filter(frame -> frame.getLineNumber() > 0)
        .filter(
            frame ->
                LOADER.equals(frame.getClassLoaderName())
                    || load(frame.getClassName(), code)
                        .filter(type -> isOwn(type, code))
                        .isPresent())
        .findFirst()
        .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
        .orElse("");
  }

  /**
   * Whether a class is by the author of some code, and not the JDK's, a library's or Dormouse's.
   */
  public static boolean isOwn(Class<?> type, Class<?> code) {
    boolean ours =
        type.getProtectionDomain() == UserFault.class.getProtectionDomain()
            && type.getName().startsWith("dev.dormouse.");
    return type.getProtectionDomain() == code.getProtectionDomain() && !ours;
  }

  /** A class as some code sees it, if it is there. */
  public static Optional<Class<?>> load(String name, Class<?> code) {
    try {
      return Optional.of(Class.forName(name, false, code.getClassLoader()));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }
}
