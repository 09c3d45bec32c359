package dev.dormouse.engine.node;

import static java.util.Objects.requireNonNull;

import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Step;
import java.util.function.Function;

/**
 * A node's program, stopped at its next awake round or at its end.
 *
 * <p>Steps are unfolded in a loop, and a sequence nested to the left is turned to the right once,
 * so that any program runs in constant stack and linear time.
 */
final class Program {
  private Program() {}

  /**
   * Computes until the step is {@code Done}, {@code Awake}, or {@code Then} of an {@code Awake}.
   */
  static <T> Step<T> settle(Step<T> start) {
    Step<T> step = start;
    while (step instanceof Step.Then<?, T> then && !(then.first() instanceof Step.Awake<?, ?>)) {
      step = unfold(then);
    }
    return requireNonNull(step, "a step is null");
  }

  private static <A, T> Step<T> unfold(Step.Then<A, T> then) {
    Step<A> first = requireNonNull(then.first(), "a step is null");
    return first instanceof Step.Done<A> done
        ? then.next().apply(done.value())
        : turnRight((Step.Then<?, A>) first, then.next());
  }

  private static <B, A, T> Step<T> turnRight(
      Step.Then<B, A> inner, Function<? super A, Step<T>> last) {
    Function<? super B, Step<A>> middle = inner.next();
    return new Step.Then<B, T>(
        inner.first(), value -> new Step.Then<A, T>(middle.apply(value), last));
  }

  /** The awake round at which a settled step that is not done stands. */
  static Step.Awake<?, ?> awake(Step<?> settled) {
    return (Step.Awake<?, ?>) (settled instanceof Step.Then<?, ?> then ? then.first() : settled);
  }

  /** Hands a settled step its inbox. */
  static <T> Step<T> resume(Step<T> settled, Inbox<?> inbox) {
    return settled instanceof Step.Then<?, T> then
        ? resumeFirst(then, inbox)
        : hear((Step.Awake<?, T>) settled, inbox);
  }

  private static <A, T> Step<T> resumeFirst(Step.Then<A, T> then, Inbox<?> inbox) {
    return new Step.Then<A, T>(resume(then.first(), inbox), then.next());
  }

  @SuppressWarnings("unchecked") // The runner has checked the messages' types.
  private static <M extends Message, T> Step<T> hear(Step.Awake<M, T> awake, Inbox<?> inbox) {
    return awake.next().apply((Inbox<M>) inbox);
  }
}
