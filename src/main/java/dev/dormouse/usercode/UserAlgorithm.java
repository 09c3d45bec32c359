package dev.dormouse.usercode;

import dev.dormouse.ending.Kind;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** A user's algorithm, as the commands see it. Internal. */
public interface UserAlgorithm extends UserCode {
  /** What messages call it. */
  String name();

  /** An instance for one run. Unless it was given as an object, it remembers no other run. */
  Algorithm<?> build(Network network);

  /** The same code with its constants worked out anew, as another process would have it. */
  default UserAlgorithm loadedAgain() {
    return this;
  }

  /** Whether it brings a checker of its own. */
  default boolean isChecker() {
    return false;
  }

  /** The texts and the names that stand in its code. */
  default Set<String> words() {
    return Set.of();
  }

  /** What seems wrong with its code. */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * Notes the state that an instance's nodes share. After the run, the result warns of what has
   * changed.
   */
  default Supplier<List<String>> watchState(Algorithm<?> instance) {
    return List::of;
  }

  /** Throws the reason, if the file gives no algorithm. */
  default void checkUsable() {}

  /** Whether some text stands anywhere in its code. */
  default boolean mentions(String text) {
    return words().stream().anyMatch(word -> word.contains(text));
  }

  /**
   * A file that gives no algorithm. It says why when it is built, so that the others of a study can
   * run.
   */
  record Broken(String name, String fingerprint, String why) implements UserAlgorithm {
    @Override
    public Algorithm<?> build(Network network) {
      throw refusal();
    }

    @Override
    public void checkUsable() {
      throw refusal();
    }

    private InputException refusal() {
      return new InputException(Kind.UNUSABLE, why, null);
    }
  }
}
