package dev.dormouse.engine.node;

import static java.util.Objects.requireNonNull;

import dev.dormouse.model.Inbox;
import dev.dormouse.model.Step;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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

  /** What follows the procedure that a settled step stands in, if anything does. */
  static @Nullable Function<?, ?> sequel(Step<?> settled) {
    return settled instanceof Step.Then<?, ?> then ? then.next() : null;
  }

  /**
   * Goes on from an awake round's own function and the sequel. The rest of the step need not
   * outlive its planning.
   */
  @SuppressWarnings(
      "unchecked") // They came from one step, and the runner has checked the messages' types.
  static <A, T> Step<?> resume(
      Function<?, ?> onInbox, @Nullable Function<?, ?> sequel, Inbox<?> inbox) {
    Step<A> next = ((Function<Inbox<?>, Step<A>>) onInbox).apply(inbox);
    return sequel == null ? next : new Step.Then<>(next, (Function<A, Step<T>>) sequel);
  }
}
