package dev.dormouse.model;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a node does from now on: either it is done with a value, or it wakes in some round, sends,
 * and goes on with what it heard.
 *
 * <pre>{@code
 * awakeAt(7).sendAll(new Priority(mine)).then(rivals -> done(rivals.isEmpty()))
 * }</pre>
 *
 * <p>Steps are values, and a procedure is a method that returns one. Sequences and loops of any
 * length are safe on the stack and take linear time. The three nested records are how an engine
 * reads a step; they are not public API.
 *
 * @param <T> the value that the step ends with
 */
public sealed interface Step<T> {
  /** Ends at once with a value. */
  static <T> Step<T> done(T value) {
    return new Done<>(requireNonNull(value, "a step cannot end with null"));
  }

  /** Sleeps until a round, which must be later than {@link Node#round()}. */
  static Wake awakeAt(long round) {
    return new Wake(round);
  }

  /** Runs {@code body} for each index from 0 to {@code times} − 1, passing the state along. */
  static <S> Step<S> repeat(int times, S initial, BiFunction<Integer, S, Step<S>> body) {
    return repeat(0, times, initial, body);
  }

  private static <S> Step<S> repeat(
      int index, int times, S state, BiFunction<Integer, S, Step<S>> body) {
    return index >= times
        ? done(state)
        : body.apply(index, state).then(next -> repeat(index + 1, times, next, body));
  }

  /** Goes on with another procedure, once this one has ended. */
  default <U> Step<U> then(Function<? super T, Step<U>> next) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException(); // The only way out of an endless loop of steps.
    }
    return new Then<>(this, next);
  }

  /** Changes the value that this step ends with. */
  default <U> Step<U> map(Function<? super T, U> change) {
    return then(value -> done(change.apply(value)));
  }

  /**
   * An ended procedure.
   *
   * <p>Not public API.
   *
   * @hidden
   */
  record Done<T>(T value) implements Step<T> {}

  /**
   * One awake round. Without a type to hear, the node does not read its inbox.
   *
   * <p>Not public API.
   *
   * @hidden
   */
  record Awake<M extends Message, T>(
      long round,
      Exchange.@Nullable Send sends,
      @Nullable Class<?> hears,
      Function<Inbox<M>, Step<T>> next)
      implements Step<T> {}

  /**
   * One procedure after another.
   *
   * <p>Not public API.
   *
   * @hidden
   */
  record Then<A, T>(Step<A> first, Function<? super A, Step<T>> next) implements Step<T> {}
}
