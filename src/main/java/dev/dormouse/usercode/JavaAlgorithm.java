package dev.dormouse.usercode;

import dev.dormouse.check.Checker;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** An algorithm from a user's Java source, class or object. Internal. */
public final class JavaAlgorithm implements UserAlgorithm {
  private final Class<?> type;
  private final Function<Network, Algorithm<?>> builder;
  private final Optional<UserClass> loaded;
  private final List<Class<?>> classes;
  private final Map<String, String> mistakes;
  private final Set<String> words = new LinkedHashSet<>();

  /** An algorithm that is an object in this JVM. */
  public JavaAlgorithm(Algorithm<?> algorithm) {
    this(algorithm.getClass(), network -> algorithm, Optional.empty());
  }

  JavaAlgorithm(UserClass code) {
    this(code.type(), code::newAlgorithm, Optional.of(code));
  }

  private JavaAlgorithm(
      Class<?> type, Function<Network, Algorithm<?>> builder, Optional<UserClass> loaded) {
    this.type = type;
    this.builder = builder;
    this.loaded = loaded;
    classes = OwnClasses.of(type);
    mistakes = CodeReview.of(type, classes);
    classes.forEach(own -> words.addAll(OwnClasses.words(own)));
  }

  @Override
  public String name() {
    return type.getName();
  }

  @Override
  public Algorithm<?> build(Network network) {
    return builder.apply(network);
  }

  @Override
  public UserAlgorithm loadedAgain() {
    return loaded.map(code -> new JavaAlgorithm(code.copy())).orElse(this);
  }

  @Override
  public boolean isChecker() {
    return Checker.class.isAssignableFrom(type);
  }

  @Override
  public String fingerprint() {
    return loaded.map(UserClass::fingerprint).orElse("an object");
  }

  @Override
  public Optional<String> helpersFingerprint() {
    return loaded.flatMap(UserClass::helpersFingerprint);
  }

  @Override
  public List<Path> files() {
    return loaded.map(UserClass::files).orElse(List.of());
  }

  @Override
  public Set<String> words() {
    return words;
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(mistakes.values());
  }

  @Override
  public Supplier<List<String>> watchState(Algorithm<?> instance) {
    return new SharedState(instance, classes, mistakes.keySet())::changes;
  }
}
