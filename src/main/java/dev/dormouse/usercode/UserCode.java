package dev.dormouse.usercode;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** An algorithm or a checker that a user has written, in any language. Internal. */
public interface UserCode {
  /** A hash that tells its versions apart. */
  String fingerprint();

  /** The same of the classes from the {@code --classpath} that it uses, if it uses any. */
  default Optional<String> helpersFingerprint() {
    return Optional.empty();
  }

  /** The source files that it was made from. */
  default List<Path> files() {
    return List.of();
  }

  /** What runs it, such as "Python 3.11", unless that is the JVM. */
  default Optional<String> runtime() {
    return Optional.empty();
  }
}
