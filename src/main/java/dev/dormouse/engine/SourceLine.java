package dev.dormouse.engine;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the line of an algorithm's or a checker's own code in a stack. */
public final class SourceLine {
  private static final Pattern NOT_OWN =
      Pattern.compile(
          "(java|jdk|sun|dev\\.dormouse\\.(model|graph|engine\\.code))\\..*|dev\\.dormouse\\..*\\.(Program|LocalView|Subroutine|TraceRecorder|TiedStream|ExitCall|Prints.*)");
  private static final Pattern CALLER =
      Pattern.compile("dev\\.dormouse\\.(engine\\.node\\.NodeRunner|(usercode|problem)\\..*)");

  private SourceLine() {}

  /** A text such as {@code " at Mine.java:12"}, or an empty one. */
  public static String in(StackTraceElement[] stack) {
    return Stream.of(stack)
        .takeWhile(frame -> !CALLER.matcher(frame.getClassName()).matches())
        .filter(
            frame -> frame.getLineNumber() > 0 && !NOT_OWN.matcher(frame.getClassName()).matches())
        .findFirst()
        .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
        .orElse("");
  }
}
