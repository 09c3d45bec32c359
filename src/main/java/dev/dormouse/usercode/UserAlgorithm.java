package dev.dormouse.usercode;

import static java.util.stream.Collectors.joining;

import dev.dormouse.check.Checker;
import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import dev.dormouse.support.Hashes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** An algorithm from a user's source file, class or object, and what its code shows. Internal. */
public final class UserAlgorithm {
  /** The name of the class loader in the stack frames of code that was loaded here. */
  public static final String LOADER = "user";

  /** A command asks for the same code several times, and it is compiled once. */
  private static final Map<UserClass.Origin, Optional<UserAlgorithm>> LOADED =
      new ConcurrentHashMap<>();

  private final String name;
  private final Function<Network, Algorithm<?>> builder;
  private final Optional<UserClass> loaded;
  private final Consumer<String> subroutineRule;
  private final String fingerprint;
  private final List<String> warnings;
  private final List<String> classes;
  private final String bytecode;
  private final Optional<String> compileError;

  UserAlgorithm(UserClass code, Consumer<String> beforeSubroutine) {
    this(code.type(), code::newAlgorithm, Optional.of(code), beforeSubroutine);
  }

  private UserAlgorithm(
      Class<?> type,
      Function<Network, Algorithm<?>> builder,
      Optional<UserClass> loaded,
      Consumer<String> subroutineRule) {
    this.subroutineRule = subroutineRule;
    this.builder = builder;
    this.loaded = loaded;
    fingerprint = loaded.map(UserClass::fingerprint).orElse("an object");
    name = type.getName();
    warnings = CodeReview.of(type);
    List<Class<?>> own = OwnClasses.of(type);
    classes = own.stream().map(Class::getName).toList();
    bytecode = own.stream().map(OwnClasses::codeAsText).collect(joining());
    compileError = Optional.empty();
  }

  private UserAlgorithm(String file, String why) {
    name = file;
    subroutineRule = anySubroutine -> {};
    loaded = Optional.empty();
    builder =
        network -> {
          throw new InputException(why, new Unusable());
        };
    fingerprint = Hashes.ofFile(file);
    warnings = List.of();
    classes = List.of();
    bytecode = "";
    compileError = Optional.of(why);
  }

  /** An algorithm that is an object in this JVM. */
  public static UserAlgorithm of(Algorithm<?> algorithm) {
    return new UserAlgorithm(
        algorithm.getClass(), network -> algorithm, Optional.empty(), anySubroutine -> {});
  }

  /**
   * The source file or the class of some name. It is empty if there is no such class. A file that
   * gives no algorithm is found too, and says why when it is built.
   */
  public static Optional<UserAlgorithm> find(String name, List<Path> classpath) {
    Optional<UserAlgorithm> found = declaredIn(name, classpath);
    return found.isPresent() || !isSource(name)
        ? found
        : Optional.of(
            new UserAlgorithm(
                name, name + " must have a top-level class that implements Algorithm."));
  }

  /** The same, but empty also for a file that compiles and has no algorithm. */
  static Optional<UserAlgorithm> declaredIn(String name, List<Path> classpath) {
    return LOADED.computeIfAbsent(UserClass.Origin.of(name, classpath), UserAlgorithm::load);
  }

  private static Optional<UserAlgorithm> load(UserClass.Origin origin) {
    try {
      return UserClass.find(origin, Algorithm.class)
          .map(code -> new UserAlgorithm(code, anySubroutine -> {}));
    } catch (InputException e) {
      if (!isSource(origin.name())) {
        throw e;
      }
      return Optional.of(new UserAlgorithm(origin.name(), String.valueOf(e.getMessage())));
    }
  }

  /** Whether an algorithm's name is that of a source file. */
  public static boolean isSource(String name) {
    return !Keys.sourceFile(name).isEmpty();
  }

  /** The name of its class, or of a file that gave none. */
  public String name() {
    return name;
  }

  /** An instance for one run. Unless it was given as an object, it remembers no other run. */
  public Algorithm<?> build(Network network) {
    return builder.apply(network);
  }

  /** The same code with its constants worked out anew, as another JVM would have it. */
  public UserAlgorithm loadedAgain() {
    return loaded.map(code -> new UserAlgorithm(code.copy(), subroutineRule)).orElse(this);
  }

  /** Throws {@link InputException} if it may not use the bundled algorithm of some name. */
  public void checkMayCall(String subroutine) {
    subroutineRule.accept(subroutine);
  }

  /** Whether it brings a checker of its own. */
  public boolean isChecker() {
    return loaded.filter(code -> Checker.class.isAssignableFrom(code.type())).isPresent();
  }

  /** False for a file that gives no algorithm. */
  public boolean compiles() {
    return compileError.isEmpty();
  }

  /** Throws the compiler's messages, if the code did not compile. */
  public void checkCompiles() {
    if (compileError.isPresent()) {
      throw new InputException(compileError.get(), new Unusable());
    }
  }

  /** A hash that tells its versions apart. */
  public String fingerprint() {
    return fingerprint;
  }

  /** The same of the classes from the {@code --classpath} that it uses, if it uses any. */
  public Optional<String> helpersFingerprint() {
    return loaded.flatMap(UserClass::helpersFingerprint);
  }

  /** What seems wrong with its code. */
  public List<String> warnings() {
    return warnings;
  }

  /** Whether some text stands anywhere in its compiled code. */
  public boolean mentions(String text) {
    return bytecode.contains(text);
  }

  /**
   * Whether a short ASCII text is a whole constant there. A class file puts a tag and the length
   * before each.
   */
  public boolean hasConstant(String text) {
    return mentions("\1\0" + (char) text.length() + text);
  }

  /** The names of all classes that its code uses. */
  public Stream<String> usedClasses() {
    return loaded.stream()
        .flatMap(code -> OwnClasses.of(code.type()).stream())
        .flatMap(type -> OwnClasses.mentionedBy(type).stream())
        .distinct();
  }

  /** What the nodes of a run of one of its instances share, as it is now. */
  public SharedState sharedState(Algorithm<?> instance) {
    return new SharedState(instance, classes);
  }
}
