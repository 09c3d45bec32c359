package dev.dormouse.usercode;

import dev.dormouse.check.Checker;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A checker from a user's source file or class. Internal. */
public final class UserChecker {
  private static final Map<UserClass.Origin, Optional<UserChecker>> LOADED =
      new ConcurrentHashMap<>();

  private final UserClass code;

  private UserChecker(UserClass code) {
    this.code = code;
  }

  /** The one that the settings name, if they name one. */
  public static Optional<UserChecker> of(Settings settings) {
    return Keys.CHECKER.in(settings).map(name -> find(name, Keys.CLASSPATH.files(settings)));
  }

  private static UserChecker find(String name, List<Path> classpath) {
    return LOADED
        .computeIfAbsent(
            UserClass.Origin.of(name, classpath),
            origin -> UserClass.find(origin, Checker.class).map(UserChecker::new))
        .orElseThrow(
            () ->
                new InputException(
                    "The checker "
                        + name
                        + " is neither a .java file with a top-level class that implements Checker, nor such a class on the --classpath."));
  }

  /** A hash that tells its versions apart. */
  public String fingerprint() {
    return code.fingerprint();
  }

  /** The same of the classes from the {@code --classpath} that it uses, if it uses any. */
  public Optional<String> helpersFingerprint() {
    return code.helpersFingerprint();
  }

  /**
   * An instance for one run. It shares the algorithm's classes from the {@code --classpath}, which
   * the outputs may be of.
   */
  public Checker<?> build(Algorithm<?> judged, Network network) {
    return (Checker<?>) UserClass.create(code.freshBeside(judged.getClass()), network);
  }
}
