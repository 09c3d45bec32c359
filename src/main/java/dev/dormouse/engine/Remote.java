package dev.dormouse.engine;

import dev.dormouse.ending.Kind;
import dev.dormouse.model.Step;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm whose nodes compute in another process. To send many steps there at once, it may
 * answer with a step that is still {@linkplain #later under way}. Internal.
 */
public interface Remote {
  /** How many steps an engine keeps under way, if it can. */
  int STEPS_UNDER_WAY = 512;

  /** What comes first in such a step. */
  Step<Boolean> UNDER_WAY = Step.done(true);

  /** What runs its code, such as "Python 3.11". Another version may give another result. */
  String runtime();

  /** Lets go of a run's nodes. */
  void endRun();

  /** A step that is waited for only when it is unfolded. */
  static <T> Step<T> later(Supplier<Step<T>> awaited) {
    return new Step.Then<>(UNDER_WAY, unused -> awaited.get());
  }

  /** Whether a step is one of those. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isUnderWay(@Nullable Step<?> step) {
    return step instanceof Step.Then<?, ?> then && then.first() == UNDER_WAY;
  }

  /** What such code did wrong. The message follows the word "it", and has the user's line. */
  final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Kind kind;
    final String trace;

    /** One with a trace of the user's own calls. */
    public Fault(Kind kind, String did, String trace) {
      super(did, null, false, false);
      this.kind = kind;
      this.trace = trace;
    }
  }
}
